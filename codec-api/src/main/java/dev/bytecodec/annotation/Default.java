package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a field be absent from the input, and says what it then holds. A default covers absence
 * only: it does not allow null. A mutable default is made anew for each decode.
 *
 * <ul>
 *   <li>{@code @Default}: in a class, what the initialiser or constructor set. In a record, for a
 *       {@link Creator} parameter, or where the initialiser left null: null if the field is
 *       nullable, else zero, false, or the empty string, array, collection, map or optional.
 *   <li>{@code @Default("20")}: the text itself for a type that is written as a string, else JSON,
 *       whatever the registry's format. It is checked when the codec is made.
 *   <li>{@code @Default(method = "now")}: the result of a static method, called each time.
 * </ul>
 *
 * <p>On a type, a bare {@code @Default} stands for one on each field that has neither a default of
 * its own nor {@link Required}. A field whose type has no zero or empty value stays required. The
 * annotation passes to subclasses, and from a sealed type to its variants.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Default {
  /** The default as text. Left out, it is a marker that differs from the empty string. */
  String value() default "\0";

  /**
   * The name of a static method without parameters, of any visibility, in the type that has the
   * field.
   */
  String method() default "";
}
