package dev.bytecodec.xml.wire;

import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.schema.WireField;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The Java members of a class, of its supertypes and of the classes that it flattens. A description
 * has only those that became fields, so the others are found here.
 */
final class DeclaredMembers {
  private static final List<String> ACCESSOR_PREFIXES = List.of("get", "set", "is");

  /** A field or method. Those of one property have the same {@link #propertyOf property}. */
  private record Declared(String name, String property, AnnotatedElement element) {}

  private final Set<Class<?>> classes = new LinkedHashSet<>();
  private final List<Declared> members = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();

  DeclaredMembers(Class<?> type) {
    add(type);
  }

  Set<Class<?>> classes() {
    return classes;
  }

  private void add(@Nullable Class<?> type) {
    if (type == null || type.getClassLoader() == null || !classes.add(type)) {
      return;
    }
    try {
      addOwnMembers(type);
    } catch (LinkageError absentClass) {
      // An adapter may stand for a class whose members name classes that are not there.
    }
    add(type.getSuperclass());
    for (Class<?> contract : type.getInterfaces()) {
      add(contract);
    }
  }

  private void addOwnMembers(Class<?> type) {
    for (Field field : type.getDeclaredFields()) {
      addMember(field.getName(), field, field.getGenericType());
    }
    for (Method method : type.getDeclaredMethods()) {
      addMember(method.getName(), method, method.getGenericReturnType());
      parameters.addAll(List.of(method.getParameters()));
    }
    for (Executable constructor : type.getDeclaredConstructors()) {
      parameters.addAll(List.of(constructor.getParameters()));
    }
  }

  private void addMember(String name, AnnotatedElement element, Type type) {
    members.add(new Declared(name, propertyOf(name), element));
    if (element.isAnnotationPresent(Flatten.class)) {
      addFlattened(type);
    }
  }

  private void addFlattened(Type type) {
    if (type instanceof Class<?> plain) {
      add(plain);
    } else if (type instanceof ParameterizedType generic) {
      addFlattened(
          generic.getRawType() == Optional.class
              ? generic.getActualTypeArguments()[0]
              : generic.getRawType());
    }
  }

  /** Returns what a field, its accessors and its wire name in any case style have in common. */
  private static String propertyOf(String name) {
    String bare = name;
    for (String prefix : ACCESSOR_PREFIXES) {
      int end = prefix.length();
      if (name.startsWith(prefix)
          && end < name.length()
          && Character.isUpperCase(name.charAt(end))) {
        bare = name.substring(end);
      }
    }
    return bare.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the names of the members whose annotation has reached none of the placed fields. A
   * field may be renamed to anything, so names are compared only if fields are missing by count.
   */
  Set<String> unplaced(Class<? extends Annotation> kind, List<WireField> placed) {
    Map<String, String> annotated = new TreeMap<>();
    for (Declared member : members) {
      if (member.element().isAnnotationPresent(kind)) {
        annotated.putIfAbsent(member.property(), member.name());
      }
    }
    Set<String> names = new TreeSet<>();
    for (Declared member : members) {
      if (member.element().isAnnotationPresent(Flatten.class)
          && annotated.containsKey(member.property())) {
        names.add(annotated.remove(member.property()));
      } else if (member.element().isAnnotationPresent(Skip.class)) {
        annotated.remove(member.property());
      }
    }
    Set<String> reached = new HashSet<>();
    for (WireField field : placed) {
      if (field.annotation(kind).isPresent()) {
        reached.add(field.name());
      }
    }
    if (annotated.size() > reached.size()) {
      reached.forEach(name -> annotated.remove(propertyOf(name)));
      names.addAll(annotated.values());
    }
    if (names.isEmpty() && reached.isEmpty() && isOnParameter(kind)) {
      names.add("a parameter");
    }
    return names;
  }

  private boolean isOnParameter(Class<? extends Annotation> kind) {
    return parameters.stream()
        .anyMatch(each -> each.isAnnotationPresent(kind) && !each.isAnnotationPresent(Skip.class));
  }
}
