package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Accepts what sloppy producers send. The output does not change.
 *
 * <ul>
 *   <li>A number or boolean may be in a string: {@code "5"}, {@code "true"}. It is still exact or
 *       refused.
 *   <li>A string may be a number or boolean, whose text it takes.
 *   <li>An array or collection may be one bare element, or {@code ""} for none.
 * </ul>
 *
 * <p>It reaches through optionals, arrays, collections and maps, but not into the fields of other
 * types. On a type it stands for one on each field, and passes to subclasses, and from a sealed
 * type to its variants.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.TYPE,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.TYPE_USE
})
public @interface Coerce {
  /**
   * Strings that are read as null wherever null is allowed, such as {@code "n/a"} and {@code ""}.
   */
  String[] nulls() default {};

  /**
   * Whether an empty object is read as an empty array or collection, and an empty array as an empty
   * map.
   */
  boolean emptyObjects() default false;
}
