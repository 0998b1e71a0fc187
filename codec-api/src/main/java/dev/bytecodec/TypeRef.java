package dev.bytecodec;

import dev.bytecodec.engine.JavaType;
import dev.bytecodec.engine.Types;
import org.jspecify.annotations.Nullable;

/**
 * Names a generic type, through an anonymous subclass: {@code new TypeRef<List<Order>>() {}}.
 *
 * <p>It keeps {@code @Nullable} on the type and on its arguments. Two tokens for the same type are
 * equal.
 *
 * @param <T> the type; a type variable in it cannot be bound
 */
@SuppressWarnings("UnusedTypeParameter") // Read by reflection.
public abstract class TypeRef<T extends @Nullable Object> {
  private final JavaType javaType;

  /** Captures the type argument of the subclass. */
  protected TypeRef() {
    javaType = Types.asSupertype(Types.of(getClass()), TypeRef.class).argument(0);
  }

  JavaType javaType() {
    return javaType;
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
