package dev.bytecodec.xml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a field the text of its object's element, as the 5 in {@code <price unit="kg">5</price>}.
 * Its type is written as text, or is a list of such values, which are then separated by spaces. An
 * object has at most one such field. Null is an element without text.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface XmlText {}
