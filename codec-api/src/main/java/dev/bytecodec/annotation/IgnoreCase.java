package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Accepts the keys of a type, the names of an enum's constants, or the names of a sealed type's
 * variants in any case. An exact match wins, and a name that fits several only without case is
 * unknown. It passes to subclasses and variants.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@Target(ElementType.TYPE)
public @interface IgnoreCase {}
