package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Leaves a field out of the output, the input or both.
 *
 * <p>A field that is not decoded holds its {@link Default}, and without one what a bare
 * {@code @Default} would give it. A field skipped in both directions may have any type, and its key
 * counts as unknown. The key of a field that is written but not decoded is ignored, even under
 * {@link DenyUnknown}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Skip {
  /** Which direction leaves the field out. */
  Direction value() default Direction.BOTH;

  /** The direction in which a field is skipped. */
  enum Direction {
    /** Neither written nor read. */
    BOTH,
    /** Read, but never written. */
    ENCODE,
    /** Written, but never read. */
    DECODE
  }
}
