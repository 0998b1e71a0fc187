package dev.bytecodec.bytebuddy.shape;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The optional types. Each has the methods {@code empty}, {@code of}, {@code isEmpty} and {@code
 * orElseThrow}.
 */
public enum OptionalKind {
  REFERENCE(Optional.class, Object.class),
  INT(OptionalInt.class, int.class),
  LONG(OptionalLong.class, long.class),
  DOUBLE(OptionalDouble.class, double.class);

  private final Class<?> type;
  private final Class<?> content;

  OptionalKind(Class<?> type, Class<?> content) {
    this.type = type;
    this.content = content;
  }

  /** Returns the kind of a class, or null. */
  public static @Nullable OptionalKind of(Class<?> type) {
    for (OptionalKind kind : values()) {
      if (kind.type == type) {
        return kind;
      }
    }
    return null;
  }

  /** Returns the optional class. */
  public Class<?> type() {
    return type;
  }

  /** Returns the parameter type of {@code of}. */
  public Class<?> content() {
    return content;
  }

  /** Returns the empty optional. */
  public Object empty() {
    return switch (this) {
      case REFERENCE -> Optional.empty();
      case INT -> OptionalInt.empty();
      case LONG -> OptionalLong.empty();
      case DOUBLE -> OptionalDouble.empty();
    };
  }
}
