package dev.bytecodec.bytebuddy.inspect.reflect;

import dev.bytecodec.bytebuddy.shape.Factory;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.ScalarKind;
import dev.bytecodec.internal.engine.JavaType;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Period;
import org.jspecify.annotations.Nullable;

/**
 * The zero or empty value of each type that has one. The type need not be one that can be bound.
 */
public final class EmptyValues {
  private EmptyValues() {}

  /**
   * Returns the value, or null if the type has none. An optional is empty even where it may be
   * null.
   */
  public static @Nullable Fallback of(JavaType type) {
    Class<?> raw = type.rawType();
    OptionalKind optional = OptionalKind.of(raw);
    if (optional != null) {
      return new Fallback.Shared(optional.forAbsence());
    }
    if (type.isNullable()) {
      return new Fallback.Shared(null);
    }
    Factory factory = Containers.factoryIfAny(type);
    if (factory != null) {
      return new Fallback.Empty(factory);
    }
    Object zero = zero(raw);
    return zero == null ? null : new Fallback.Shared(zero);
  }

  private static @Nullable Object zero(Class<?> raw) {
    if (raw.isArray()) {
      return Array.newInstance(raw.getComponentType(), 0);
    }
    ScalarKind scalar = ScalarKind.of(raw);
    if (scalar != null && scalar.type().isPrimitive()) {
      return Array.get(Array.newInstance(scalar.type(), 1), 0);
    }
    if (scalar != null) {
      return raw == String.class ? "" : raw == BigInteger.class ? BigInteger.ZERO : BigDecimal.ZERO;
    }
    if (raw == char.class || raw == Character.class) {
      return '\0';
    }
    return raw == Duration.class ? Duration.ZERO : raw == Period.class ? Period.ZERO : null;
  }
}
