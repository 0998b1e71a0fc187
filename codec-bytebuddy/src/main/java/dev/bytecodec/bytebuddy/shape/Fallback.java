package dev.bytecodec.bytebuddy.shape;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** A source of the value for an absent field. */
public sealed interface Fallback
    permits Fallback.Shared, Fallback.Empty, Fallback.Computed, LiteralDefault {
  /** An immutable value, boxed if it is primitive. */
  record Shared(@Nullable Object value) implements Fallback {}

  /** A new, empty collection or map. */
  record Empty(Factory factory) implements Fallback {}

  /** The result of a static method without parameters. */
  record Computed(Method method) implements Fallback {}
}
