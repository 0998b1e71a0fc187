package dev.bytecodec.jackson;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One of Jackson's annotations. It is read by name, so that any release of either version will do,
 * from any class loader.
 */
record Mark(Annotation annotation) {
  /** The JDK's own annotations that Jackson heeds. */
  private static final Set<String> OF_JAVA_BEANS =
      Set.of("java.beans.ConstructorProperties", "java.beans.Transient");

  /** Returns whether a class is in one of Jackson's packages. */
  static boolean isJacksons(Class<?> type) {
    return type.getName().startsWith("com.fasterxml.jackson.")
        || type.getName().startsWith("tools.jackson.");
  }

  /** Returns Jackson's among some annotations, followed by those that bundles among them hold. */
  static List<Mark> among(List<Annotation> annotations) {
    List<Mark> marks = new ArrayList<>();
    List<Annotation> pending = new ArrayList<>(annotations);
    Set<Class<?>> opened = new HashSet<>();
    for (int i = 0; i < pending.size(); i++) {
      Class<? extends Annotation> type = pending.get(i).annotationType();
      if (isJacksons(type) || OF_JAVA_BEANS.contains(type.getName())) {
        marks.add(new Mark(pending.get(i)));
      } else if (isBundle(type) && opened.add(type)) {
        pending.addAll(List.of(type.getAnnotations()));
      }
    }
    return marks;
  }

  private static boolean isBundle(Class<?> type) {
    for (Annotation meta : type.getAnnotations()) {
      if (isJacksons(meta.annotationType())
          && new Mark(meta).name().equals("JacksonAnnotationsInside")) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first mark of a name. */
  static @Nullable Mark find(List<Mark> marks, String name) {
    for (Mark mark : marks) {
      if (mark.name().equals(name)) {
        return mark;
      }
    }
    return null;
  }

  /** Returns whether there is a mark of that name, and its switch is on. */
  static boolean isOn(List<Mark> marks, String name, String attribute) {
    Mark mark = find(marks, name);
    return mark != null && mark.flag(attribute);
  }

  boolean isOfJavaBeans() {
    return OF_JAVA_BEANS.contains(annotation.annotationType().getName());
  }

  String name() {
    return annotation.annotationType().getSimpleName();
  }

  /** Returns the value of an attribute, or null if this release lacks it. */
  private @Nullable Object get(String attribute) {
    try {
      return annotation.annotationType().getMethod(attribute).invoke(annotation);
    } catch (NoSuchMethodException olderRelease) {
      return null;
    } catch (ReflectiveOperationException e) {
      Throwable cause = e.getCause() != null ? e.getCause() : e;
      throw new IllegalStateException("@" + name() + " cannot be read: " + cause, e);
    }
  }

  /** Returns a string, or the name of a constant. */
  String text(String attribute) {
    Object value = get(attribute);
    return value == null ? "" : value.toString();
  }

  boolean flag(String attribute) {
    return Boolean.TRUE.equals(get(attribute));
  }

  int number(String attribute) {
    return (Integer) Objects.requireNonNull(get(attribute));
  }

  Class<?> type(String attribute) {
    return (Class<?>) Objects.requireNonNull(get(attribute));
  }

  List<String> texts(String attribute) {
    return get(attribute) instanceof String[] texts ? List.of(texts) : List.of();
  }

  List<Mark> marks(String attribute) {
    return get(attribute) instanceof Annotation[] inner ? among(List.of(inner)) : List.of();
  }

  /** Returns the names of the attributes that are not at their defaults, in alphabetical order. */
  List<String> givenAttributes() {
    List<String> given = new ArrayList<>();
    for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
      if (!attribute.isSynthetic()
          && !Objects.deepEquals(get(attribute.getName()), attribute.getDefaultValue())) {
        given.add(attribute.getName());
      }
    }
    Collections.sort(given);
    return given;
  }

  /** Returns the annotation with one attribute, as source would have it. */
  String spell(String attribute) {
    Object value = get(attribute);
    String spelled =
        value instanceof Object[] all
            ? all.length == 1 ? spellValue(all[0]) : "{...}"
            : spellValue(value);
    return "@" + name() + "(" + attribute + " = " + spelled + ")";
  }

  private static String spellValue(@Nullable Object value) {
    return value instanceof Class<?> type
        ? type.getSimpleName() + ".class"
        : value instanceof String ? "\"" + value + "\"" : String.valueOf(value);
  }
}
