package dev.bytecodec.validation;

import java.lang.annotation.Annotation;
import java.util.Arrays;

/** Notices version 2 of jakarta.validation-api, whose packages are still those of javax. */
final class ApiVersion {
  static final boolean IS_USABLE =
      ApiVersion.class.getClassLoader().getResource("jakarta/validation/Constraint.class") != null;

  private ApiVersion() {}

  /** Refuses an annotation of the older API, or a constraint that is made with it. */
  static void refuseIfConstraint(Annotation annotation) {
    Class<?> type = annotation.annotationType();
    if (isOlder(type)
        || Arrays.stream(type.getAnnotations()).anyMatch(mark -> isOlder(mark.annotationType()))) {
      throw new IllegalArgumentException(
          "@"
              + type.getSimpleName()
              + " cannot be checked: codec-validation needs jakarta.validation-api 3.0 or later,"
              + " and found only javax.validation, which is version 2 or older");
    }
  }

  private static boolean isOlder(Class<?> type) {
    return type.getName().startsWith("javax.validation.");
  }
}
