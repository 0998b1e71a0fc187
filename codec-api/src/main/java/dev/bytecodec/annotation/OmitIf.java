package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Leaves a field out of the output when any of the given conditions holds.
 *
 * <p>What is written must be readable, so the field must be allowed to be absent: nullable, an
 * optional, or with a {@link Default}, and not {@link Required}. Anything else is refused when the
 * codec is made.
 *
 * <p>A null or empty value is written all the same if the field has a default that differs from it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface OmitIf {
  /** The conditions. */
  When[] value() default {};

  /**
   * The name of a static method, of any visibility, in the type that has the field. It takes the
   * field's value, never null, and returns true to leave it out.
   */
  String method() default "";

  /** A condition on a field's value. */
  enum When {
    /** It would be written as null: a null reference or an empty optional. */
    NULL,
    /** It is an empty string, array, collection, map or optional, or an allowed null. */
    EMPTY,
    /** It equals the field's {@link Default}. Arrays are compared by content. */
    DEFAULT
  }
}
