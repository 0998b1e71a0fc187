package dev.bytecodec.avro.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes a {@code BigDecimal} or {@code BigInteger} as the logical type {@code decimal}, and not as
 * {@code big-decimal}. A value with more digits, or with any other scale, is an {@code
 * EncodeException}. On an optional, array, collection or map it applies to the content.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface AvroDecimal {
  /** The most digits that a value may have, from 1. */
  int precision();

  /** How many of them follow the point. */
  int scale() default 0;
}
