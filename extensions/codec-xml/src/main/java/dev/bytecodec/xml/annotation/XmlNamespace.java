package dev.bytecodec.xml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts a field's element or attribute in a namespace, and reads it from that namespace alone. On a
 * type, it holds for the elements of the type's fields, and for the root if the type is the root.
 *
 * <p>Any other element is written in the namespace of its parent, and read from any.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE})
public @interface XmlNamespace {
  /** Returns the URI of the namespace, or the empty string for none. */
  String value();

  /**
   * Returns the prefix to write; input may use any. If it is empty, an element is in the default
   * namespace, and an attribute gets a prefix that is free.
   */
  String prefix() default "";

  /**
   * Returns a field's name within the namespace, if that is not its wire name. Two fields can so
   * have one name in two namespaces, as {@code link} and {@code atom:link} do.
   */
  String localName() default "";
}
