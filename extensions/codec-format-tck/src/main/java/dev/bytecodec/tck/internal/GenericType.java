package dev.bytecodec.tck.internal;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A parameterized type made at run time, as frameworks make them. It has no {@code equals}. */
public final class GenericType implements ParameterizedType {
  private final Class<?> raw;
  private final Type[] arguments;

  public GenericType(Class<?> raw, Type... arguments) {
    this.raw = raw;
    this.arguments = arguments.clone();
  }

  @Override
  public Type[] getActualTypeArguments() {
    return arguments.clone();
  }

  @Override
  public Type getRawType() {
    return raw;
  }

  @Override
  public @Nullable Type getOwnerType() {
    return raw.getDeclaringClass();
  }
}
