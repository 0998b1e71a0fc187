package dev.bytecodec.xml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a field an attribute. Its type is written as text, or is a list of such values, which are
 * then separated by spaces. Null is the absence of the attribute.
 *
 * <p>On a sealed type with an internal or adjacent tag, it makes the tag an attribute. Where that
 * type is flattened, put it on the type that flattens it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE})
public @interface XmlAttribute {}
