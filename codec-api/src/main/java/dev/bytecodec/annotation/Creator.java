package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the one constructor or static method, of any visibility, that builds a type. An exception
 * from it is reported as an invalid value, and kept as the cause.
 *
 * <p><b>From its fields.</b> Each parameter stands for the field of the same name: the name that
 * {@code javac -parameters} or {@code -g} recorded, or else the one given by {@link Rename} on the
 * parameter. The field is written through its getter, an accessor of the same name, or the Java
 * field. Properties that are no parameter are set afterwards.
 *
 * <p><b>From one other type.</b> The type is written as that one, through the method marked {@link
 * EncodeAs}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface Creator {
  /** What the parameters stand for. */
  From value() default From.AUTO;

  /** What the parameters of a creator stand for. */
  enum From {
    /**
     * {@link #VALUE} if there is one parameter and the type has an {@link EncodeAs} method. Without
     * that method, also if the one parameter has no {@link Rename} and either names no field, or
     * belongs to a static method of a type with no other field. Otherwise {@link #FIELDS}.
     */
    AUTO,
    /** The fields of an object. */
    FIELDS,
    /** The whole value, as another type. */
    VALUE
  }
}
