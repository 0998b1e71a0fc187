package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Demands that a field's key is in the input even where its value may be null: on an optional, on a
 * nullable field, or under a {@link Default} on the whole type. On any field it can give the
 * message for a missing key.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Required {
  /** The whole message of the problem if the key is missing, such as "Please give your name". */
  String message() default "";
}
