package dev.bytecodec.annotation;

import dev.bytecodec.spi.Adapter;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Hands a type, a field or a type argument to a handwritten adapter.
 *
 * <p>On an {@code Optional} or {@code Patch} field it may name an adapter of the content. Where
 * null is allowed, the adapter never sees it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.TYPE,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.TYPE_USE
})
public @interface With {
  /** The adapter's class, with a constructor of any visibility that takes nothing. */
  Class<? extends Adapter<?>> value();
}
