package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Passes a field's value through a method after it was read or given its default, as for trimming
 * or making an immutable copy. Null is not passed. An exception is reported as an invalid value at
 * the field.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface AfterDecode {
  /**
   * The name of a static method, of any visibility, in the type that has the field: {@code T
   * name(T)}.
   */
  String value();
}
