package dev.bytecodec.jackson;

import dev.bytecodec.annotation.Check;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.LastWins;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.With;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.Set;

/** Decides between Jackson's rules and this library's for a class that has annotations of ours. */
final class OwnAnnotations {
  /** These say nothing of which properties there are, so they go with either set of rules. */
  private static final Set<Class<?>> NEUTRAL =
      Set.of(
          Check.class,
          Check.All.class,
          Coerce.class,
          DenyUnknown.class,
          Epoch.class,
          IgnoreCase.class,
          LastWins.class,
          TimePattern.class,
          With.class);

  private OwnAnnotations() {}

  /**
   * Returns whether the class is shaped by this library's annotations alone. If it has Jackson's
   * too, ours are refused, since they would not count.
   */
  static boolean shape(Subject subject) {
    for (Class<?> level : subject.levels) {
      for (AnnotatedElement element : Subject.elementsOf(level)) {
        for (Annotation annotation : subject.annotationsOf(element)) {
          if (!isShaping(annotation, subject)) {
            continue;
          }
          if (!subject.hasMarks()) {
            return true;
          }
          subject.refuse(
              "@" + annotation.annotationType().getSimpleName(),
              element,
              "does not mix with Jackson's annotations; keep one kind in a class and its supertypes");
        }
      }
    }
    return false;
  }

  private static boolean isShaping(Annotation annotation, Subject subject) {
    Class<?> type = annotation.annotationType();
    return type.getPackageName().equals(With.class.getPackageName())
        && !NEUTRAL.contains(type)
        && !(type == Other.class && subject.type.isEnum());
  }
}
