package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the one constructor or static method, of any visibility, that builds a type from its
 * fields.
 *
 * <p>Each parameter stands for the field of the same name: the name that {@code javac -parameters}
 * recorded, or else the one given by {@link Rename} on the parameter. The field is written through
 * its getter, an accessor of the same name, or the Java field. Properties that are no parameter are
 * set afterwards. An exception from the creator is reported as an invalid value, and kept as the
 * cause.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface Creator {}
