package dev.bytecodec.jackson;

import dev.bytecodec.jackson.Accessor.Kind;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields and methods of a class that Jackson would look at, in the order that it does. */
final class Members {
  final List<Accessor> accessors = new ArrayList<>();
  @Nullable Accessor value;
  @Nullable Accessor anyGetter;
  @Nullable Accessor anySetter;
  boolean hasState;

  private final Subject subject;
  private final Map<String, Field> fields = new LinkedHashMap<>();

  Members(Subject subject) {
    this.subject = subject;
    for (int i = subject.levels.size() - 1; i >= 0; i--) {
      for (Field field : subject.levels.get(i).getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
          fields.put(field.getName(), field);
        }
      }
    }
    for (Field field : fields.values()) {
      addField(field, subject.marksOf(field));
    }
    // Reflection lists methods in no fixed order, so they are taken by name within each class.
    Map<List<Object>, Method> methods = new LinkedHashMap<>();
    Map<Method, List<Mark>> marks = new HashMap<>();
    for (Class<?> level : subject.levels) {
      Method[] declared = level.getDeclaredMethods();
      Arrays.sort(declared, Comparator.comparing(Method::getName).thenComparing(Method::toString));
      for (Method method : declared) {
        if (!Modifier.isStatic(method.getModifiers()) && !method.isSynthetic()) {
          List<Object> signature = List.of(method.getName(), List.of(method.getParameterTypes()));
          Method lowest = methods.computeIfAbsent(signature, unused -> method);
          marks
              .computeIfAbsent(lowest, unused -> new ArrayList<>())
              .addAll(subject.marksOf(method));
        }
      }
    }
    for (Method method : methods.values()) {
      addMethod(method, marks.getOrDefault(method, List.of()));
    }
  }

  private void addField(Field field, List<Mark> marks) {
    int modifiers = field.getModifiers();
    Accessor accessor =
        new Accessor(Kind.FIELD, field, field.getName(), marks, Modifier.isPublic(modifiers));
    hasState |= !Modifier.isTransient(modifiers);
    boolean gets = Mark.isOn(marks, "JsonAnyGetter", "enabled");
    boolean sets = Mark.isOn(marks, "JsonAnySetter", "enabled");
    if (Mark.isOn(marks, "JsonValue", "value")) {
      value = only(value, accessor, "@JsonValue");
    } else if (gets || sets) {
      anyGetter = gets ? only(anyGetter, accessor, "@JsonAnyGetter") : anyGetter;
      anySetter = sets ? only(anySetter, accessor, "@JsonAnySetter") : anySetter;
    } else if (!Modifier.isTransient(modifiers) || accessor.isExplicit() || accessor.isIgnored()) {
      accessors.add(accessor);
    }
  }

  private void addMethod(Method method, List<Mark> marks) {
    int count = method.getParameterCount();
    if (count == 0 && method.getReturnType() != void.class) {
      addGetter(method, marks);
    } else if (count == 2 && Mark.isOn(marks, "JsonAnySetter", "enabled")) {
      anySetter =
          only(anySetter, new Accessor(Kind.SETTER, method, "", marks, false), "@JsonAnySetter");
    } else if (count == 1) {
      add(Kind.SETTER, method, nameAfter("set", method), marks, true);
    }
  }

  private void addGetter(Method method, List<Mark> marks) {
    Accessor special = new Accessor(Kind.GETTER, method, method.getName(), marks, false);
    if (Mark.isOn(marks, "JsonAnyGetter", "enabled")) {
      anyGetter = only(anyGetter, special, "@JsonAnyGetter");
    } else if (Mark.isOn(marks, "JsonValue", "value")) {
      value = only(value, special, "@JsonValue");
    } else {
      String name =
          Subject.isComponent(subject.type, method.getName())
              ? method.getName()
              : nameAfter("get", method);
      if (name == null && Subject.box(method.getReturnType()) == Boolean.class) {
        name = nameAfter("is", method);
      }
      add(Kind.GETTER, method, name, marks, Modifier.isPublic(method.getModifiers()));
    }
  }

  private void add(
      Kind kind, Method method, @Nullable String name, List<Mark> marks, boolean detected) {
    if (name != null || Accessor.marksProperty(marks, kind)) {
      accessors.add(
          new Accessor(kind, method, name != null ? name : method.getName(), marks, detected));
    }
  }

  /** A method goes before a field, and a subclass before its superclass. */
  private Accessor only(@Nullable Accessor known, Accessor next, String annotation) {
    if (known == null || known.kind() == Kind.FIELD) {
      if (known != null && next.kind() == Kind.FIELD && isBeside(known, next)) {
        subject.refuse(
            annotation, next.element(), "is on " + Subject.place(known.element()) + " too");
      }
      return next;
    }
    if (isBeside(known, next)) {
      subject.refuse(
          annotation, next.element(), "is on " + Subject.place(known.element()) + " too");
    }
    return known;
  }

  private static boolean isBeside(Accessor one, Accessor other) {
    return one.member().getDeclaringClass() == other.member().getDeclaringClass();
  }

  /** Returns the property that a method's name gives after a prefix, if it has that prefix. */
  private @Nullable String nameAfter(String prefix, Method method) {
    if (!method.getName().startsWith(prefix) || method.getName().equals(prefix)) {
      return null;
    }
    String rest = method.getName().substring(prefix.length());
    int capitals = 0;
    while (capitals < rest.length()
        && Character.toLowerCase(rest.charAt(capitals)) != rest.charAt(capitals)) {
      capitals++;
    }
    if (!subject.rules.usesStandardBeanNaming()) {
      return rest.substring(0, capitals).toLowerCase(Locale.ROOT) + rest.substring(capitals);
    }
    if (capitals == 0) {
      return null;
    }
    String name = capitals > 1 ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
    return subject.rules.fixesFieldNameUpperCasePrefix() ? asField(name) : name;
  }

  /**
   * {@code getIPhone} is the getter of {@code iPhone}, and {@code getPhone} that of {@code Phone}.
   */
  private String asField(String name) {
    if (fields.containsKey(name)) {
      return name;
    }
    for (String field : fields.keySet()) {
      boolean startsWithCapital =
          Character.isUpperCase(field.charAt(0))
              || (field.length() > 1 && Character.isUpperCase(field.charAt(1)));
      if (startsWithCapital && field.equalsIgnoreCase(name)) {
        return field;
      }
    }
    return name;
  }
}
