package dev.bytecodec.avro.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.concurrent.TimeUnit;

/**
 * Writes an {@code Instant}, {@code LocalDateTime} or {@code LocalTime} as the logical type of one
 * unit alone, such as {@code timestamp-millis}. A value that is finer than the unit, or beyond its
 * range, is an {@code EncodeException}. A writer's number without a logical type is read in this
 * unit.
 *
 * <p>On an optional, array, collection or map it applies to the content. It may stand beside an
 * {@code @Epoch} of the same unit.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface AvroTime {
  /** Milliseconds, microseconds or, but for a {@code LocalTime}, nanoseconds. */
  TimeUnit value();
}
