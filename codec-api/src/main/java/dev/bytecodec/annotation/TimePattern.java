package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes and reads a date or time in a {@link java.time.format.DateTimeFormatter} pattern,
 * strictly: there is no 30 February. What the pattern leaves out is not written. A pattern that
 * cannot be read back as the type is refused when the codec is made. On an optional, array,
 * collection or map it applies to the content.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
public @interface TimePattern {
  /** The pattern, such as {@code dd/MM/yyyy HH:mm}. */
  String value();

  /**
   * The zone of an {@code Instant}, or of a type with an offset or zone that the pattern leaves
   * out.
   */
  String zone() default "";

  /** The language of month and day names, as a BCP 47 tag. */
  String locale() default "en";
}
