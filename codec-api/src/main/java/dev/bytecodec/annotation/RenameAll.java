package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Spells the names of all fields of a type, or all constants of an enum, in one convention. It
 * covers inherited fields and passes to subclasses, but not to the types of the fields. On a sealed
 * type it spells the names of the variants instead, and leaves their fields alone.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface RenameAll {
  /** The convention. */
  Case value();
}
