package dev.bytecodec.xml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts the items of a list inside one element, which has the field's name.
 *
 * <pre>{@code
 * // <modules><module>api</module><module>impl</module></modules>
 * record Project(@XmlWrapper(item = "module") List<String> modules) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface XmlWrapper {
  /**
   * Returns the name of each item; an element of another name is then a problem. If it is empty,
   * any name is read and {@code item} is written, but the variants of an externally tagged type
   * stand under their own names.
   */
  String item() default "";
}
