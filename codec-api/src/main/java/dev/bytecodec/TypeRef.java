package dev.bytecodec;

import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.TypeToken;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names a generic type, through an anonymous subclass: {@code new TypeRef<List<Order>>() {}}.
 *
 * <p>It keeps annotations, such as {@code @Nullable}, on the type and on its arguments. Two tokens
 * for the same type are equal.
 *
 * @param <T> the type; a type variable in it cannot be bound
 */
public abstract class TypeRef<T extends @Nullable Object> implements TypeToken<T> {
  private final JavaType javaType;

  /** Captures the type argument of the subclass. */
  protected TypeRef() {
    javaType = Types.asSupertype(Types.of(getClass()), TypeRef.class).argument(0);
  }

  JavaType javaType() {
    return javaType;
  }

  @Override
  public final Class<?> rawType() {
    return javaType.rawType();
  }

  @Override
  public final List<? extends TypeToken<?>> arguments() {
    return javaType.arguments();
  }

  @Override
  public final boolean isNullable() {
    return javaType.isNullable();
  }

  @Override
  public final List<Annotation> annotations() {
    return javaType.annotations();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof TypeRef<?> that && javaType.equals(that.javaType);
  }

  @Override
  public final int hashCode() {
    return javaType.hashCode();
  }

  @Override
  public final String toString() {
    return javaType.toString();
  }
}
