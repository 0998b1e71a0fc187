package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes a type as its one field, without an object around it, or as null if it has no field. It
 * can be a map key if that field's type can. The field has no key, so {@link Rename}, {@link
 * Alias}, {@link Default}, {@link Required}, {@link Skip}, {@link OmitIf} and {@link Flatten} are
 * refused on it, except for a name that ties a creator's parameter to it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Transparent {}
