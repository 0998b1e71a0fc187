package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the inverse of a {@link Creator} that takes another type: the method, without parameters
 * and of any visibility, whose result is written in place of the object. It is not needed where the
 * type's only field is of that other type.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface EncodeAs {}
