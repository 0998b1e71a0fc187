package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.concurrent.TimeUnit;

/**
 * Writes an {@code Instant} as the time since 1970-01-01T00:00:00Z, or a {@code Duration} as its
 * length, as a number. What is finer than the unit is written as a fraction, so nothing is rounded.
 * On an optional, array, collection or map it applies to the content.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
public @interface Epoch {
  /** Seconds, milliseconds, microseconds or nanoseconds. */
  TimeUnit value();
}
