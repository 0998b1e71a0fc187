package dev.bytecodec.validation;

import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.valueextraction.Unwrapping;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the annotations that are checked from those that are refused, and from all others. */
final class Declarations {
  private static final Set<String> CONSTRAINT_MARKS =
      Set.of("jakarta.validation.Constraint", "javax.validation.Constraint");

  private Declarations() {}

  /**
   * Returns the built-in constraints that an annotation is or holds.
   *
   * @throws IllegalArgumentException if it asks for any other validation
   */
  static List<Annotation> builtInsOf(Annotation annotation) {
    Class<? extends Annotation> type = annotation.annotationType();
    if (annotation instanceof GroupSequence
        || annotation instanceof ConvertGroup
        || annotation instanceof ConvertGroup.List) {
      throw new IllegalArgumentException(
          "@"
              + type.getCanonicalName()
              + " cannot be honoured: decoding checks the default group alone");
    }
    Class<?> constraint = isConstraint(type) ? type : repeatedConstraint(type);
    if (constraint == null) {
      return List.of();
    }
    if (!constraint.getPackageName().equals(NotNull.class.getPackageName())) {
      throw new IllegalArgumentException(
          "@"
              + constraint.getSimpleName()
              + " cannot be checked: "
              + (constraint.getName().startsWith("javax.")
                  ? "it is of javax.validation; use that of jakarta.validation"
                  : "it is a custom or composed constraint; use Jakarta's built-in ones, or @Check"));
    }
    if (constraint == type) {
      return List.of(annotation);
    }
    List<Annotation> held = new ArrayList<>();
    for (Annotation each : (Annotation[]) attribute(annotation, "value").orElseThrow()) {
      held.addAll(builtInsOf(each));
    }
    return held;
  }

  private static boolean isConstraint(Class<?> type) {
    return Arrays.stream(type.getAnnotations())
        .anyMatch(mark -> CONSTRAINT_MARKS.contains(mark.annotationType().getName()));
  }

  /** Returns the constraint that an annotation holds an array of, if any. */
  private static @Nullable Class<?> repeatedConstraint(Class<?> type) {
    for (Method method : type.getDeclaredMethods()) {
      Class<?> element = method.getReturnType().getComponentType();
      if (method.getName().equals("value") && element != null && isConstraint(element)) {
        return element;
      }
    }
    return null;
  }

  /**
   * Refuses the groups and payloads that would change when, or to what, a built-in constraint
   * applies.
   */
  static void checkOptions(Annotation builtIn) {
    List<Class<?>> groups = List.of((Class<?>[]) attribute(builtIn, "groups").orElseThrow());
    if (!groups.isEmpty() && !groups.contains(jakarta.validation.groups.Default.class)) {
      throw new IllegalArgumentException(
          "it is in the group "
              + groups.get(0).getSimpleName()
              + ", and decoding checks the default group alone");
    }
    List<Class<?>> payload = List.of((Class<?>[]) attribute(builtIn, "payload").orElseThrow());
    if (payload.contains(Unwrapping.Unwrap.class) || payload.contains(Unwrapping.Skip.class)) {
      throw new IllegalArgumentException(
          "it has an Unwrapping payload; put it on the type or the type argument that it is for");
    }
  }

  /** Returns an attribute of a built-in constraint, if it has one of that name. */
  static Optional<Object> attribute(Annotation builtIn, String name) {
    try {
      return Optional.of(builtIn.annotationType().getDeclaredMethod(name).invoke(builtIn));
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("its attribute " + name + " cannot be read", e);
    }
  }
}
