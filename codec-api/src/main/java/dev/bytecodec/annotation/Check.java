package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a check of the user's on a value as soon as it is decoded. A failure is an invalid value at
 * that place, and joins the other problems.
 *
 * <p>The method, of any visibility, fails the value by returning false or by throwing; a {@link
 * dev.bytecodec.spi.Violation} carries its own code and message. It is not called for null, for a
 * default, or for a value that has other problems inside it.
 *
 * <ul>
 *   <li>On a field or a type argument, it is a static method of the type that has the field, and
 *       takes the value.
 *   <li>On a type, it is such a method, or an instance method without parameters.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(Check.All.class)
@Target({
  ElementType.TYPE,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.TYPE_USE
})
public @interface Check {
  /** The name of the method. It returns {@code boolean} or nothing. */
  String value();

  /** The problem's message if the method returns false. By default it names the method. */
  String message() default "";

  /** The problem's code. By default it is the name of the method. */
  String code() default "";

  /** Holds repeated checks. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({
    ElementType.TYPE,
    ElementType.FIELD,
    ElementType.METHOD,
    ElementType.PARAMETER,
    ElementType.TYPE_USE
  })
  @interface All {
    /** The checks, all of which run. */
    Check[] value();
  }
}
