package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * More names that a field, an enum constant or a variant is accepted under. They are never written.
 * An object that holds a field under two of its names repeats it, which is a problem.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Alias {
  /** The names, taken as they are: {@link RenameAll} does not apply. */
  String[] value();
}
