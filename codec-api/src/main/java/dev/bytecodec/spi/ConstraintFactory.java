package dev.bytecodec.spi;

import java.lang.annotation.Annotation;
import java.util.List;

/**
 * Turns the annotations of a validation library into constraints. A factory is given to the
 * registry's builder, or is found as a service beside this library.
 */
@FunctionalInterface
public interface ConstraintFactory {
  /**
   * Returns the constraints that an annotation on a field, a type argument or a type stands for:
   * none for an annotation that is not this factory's.
   *
   * @param type the type of the values; its nullness does not count
   * @throws IllegalArgumentException with the reason, to refuse the annotation when the codec is
   *     made
   */
  List<Constraint> create(Annotation annotation, TypeToken<?> type);
}
