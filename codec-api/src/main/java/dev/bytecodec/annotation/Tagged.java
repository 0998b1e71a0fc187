package dev.bytecodec.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says which key names the variant of a sealed type, or of a type with registered subtypes.
 *
 * <pre>{@code
 * (no annotation)                      {"Circle":{"r":1}}
 * @Tagged(tag = "type")                {"type":"Circle","r":1}
 * @Tagged(tag = "t", content = "c")    {"t":"Circle","c":{"r":1}}   also read: ["Circle",{"r":1}]
 * }</pre>
 *
 * <p>The tag is written first and read anywhere. Its value is the variant's simple name, or its
 * {@link Rename}. Without {@link #content}, every variant must be written as an object.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Tagged {
  /** The key of the tag. */
  String tag();

  /** The key of the variant's content. Left empty, the variant's fields stand beside the tag. */
  String content() default "";

  /**
   * The kind of the tag's value. For the others, each variant spells its value in {@link Rename}.
   */
  Kind kind() default Kind.STRING;

  /**
   * The variant of an object without the tag. By default there is none, and the tag is required.
   */
  Class<?> ifAbsent() default void.class;

  /** The kind of a tag's value. */
  enum Kind {
    /** A string. */
    STRING,
    /** A whole number that fits a {@code long}, as in {@code @Rename("2")}. */
    INTEGER,
    /** {@code @Rename("true")} or {@code @Rename("false")}. */
    BOOLEAN
  }
}
