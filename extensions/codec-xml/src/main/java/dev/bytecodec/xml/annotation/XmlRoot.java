package dev.bytecodec.xml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the root element of a type's documents; a root of another name is then a problem. Without
 * it, any root is read, and the simple name of the class is written.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface XmlRoot {
  /** Returns the name, without a prefix. */
  String value();
}
