package dev.bytecodec.avro.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a record, class or enum in its schema. Without it, the name is that of the class, and the
 * namespace that of the package and the classes around it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface AvroName {
  /** The full name, such as {@code com.example.Order}. One without a dot keeps the namespace. */
  String value();

  /** Names that the type had before, spelled in the same way. */
  String[] aliases() default {};
}
