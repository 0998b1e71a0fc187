package dev.bytecodec.spi;

import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java type with its arguments. {@code dev.bytecodec.TypeRef} makes one.
 *
 * @param <T> the type
 */
@SuppressWarnings("UnusedTypeParameter") // It types the methods that take a token.
public interface TypeToken<T extends @Nullable Object> {
  /** Returns the erased class. */
  Class<?> rawType();

  /** Returns the type arguments: none for a raw type, and the element type for an array. */
  List<? extends TypeToken<?>> arguments();

  /** Returns whether this use of the type allows null. */
  boolean isNullable();

  /** Returns the annotations on this use of the type, but for {@code Nullable}. */
  List<Annotation> annotations();

  /** Returns the token of a class without type arguments. */
  static <T> TypeToken<T> of(Class<T> type) {
    return new ClassToken<>(type);
  }
}
