package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the one enum constant or variant that every unknown name decodes to.
 *
 * <p>A constant, or a variant without fields, is written under its own name. A variant may instead
 * keep what it met, so that a consumer can forward it: a first field of the tag's type ({@code
 * String}, {@code long} or {@code boolean}) for the tag, and optionally a second, a {@code
 * RawValue} or {@code Value}, for the content. With the first alone, the content is skipped and
 * only the tag is written back. Where the tag stands among the fields, the content is the whole
 * object, tag included, and is what is written back.
 *
 * <p>Without content, a {@code Value} is the missing value and a {@code RawValue} a null that is
 * not written back.
 *
 * <pre>{@code
 * @Other record Unknown(String type, RawValue body) implements Event {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface Other {}
