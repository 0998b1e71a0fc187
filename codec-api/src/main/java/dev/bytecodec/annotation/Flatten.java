package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts the entries of a field's value in the enclosing object, in place of the field's own key.
 *
 * <ul>
 *   <li>A record or class gives its fields.
 *   <li>A sealed type gives its tag and the fields of its variant.
 *   <li>A map takes every key that nothing else does. An object has at most one.
 * </ul>
 *
 * <p>An optional or nullable group, or one with a {@link Default}, is absent if none of its keys is
 * there; if any is, its required fields are required. Names that clash are refused when the codec
 * is made, and a map key that clashes when it is written.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Flatten {}
