package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.value.Patch;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The types that have a value of their own for null. Each has a static method {@code of}. */
public enum OptionalKind {
  REFERENCE(Optional.class, Object.class),
  INT(OptionalInt.class, int.class),
  LONG(OptionalLong.class, long.class),
  DOUBLE(OptionalDouble.class, double.class),
  PATCH(Patch.class, Object.class);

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

  /** Returns the value for null. */
  public Object forNull() {
    return switch (this) {
      case REFERENCE -> Optional.empty();
      case INT -> OptionalInt.empty();
      case LONG -> OptionalLong.empty();
      case DOUBLE -> OptionalDouble.empty();
      case PATCH -> Patch.ofNull();
    };
  }

  /** Returns the value for an absent field. */
  public Object forAbsence() {
    return this == PATCH ? Patch.absent() : forNull();
  }

  /** Returns the name of the method that tells the value for null. */
  public String isNullMethod() {
    return this == PATCH ? "isNull" : "isEmpty";
  }

  /** Returns the name of the method that gives the content. */
  public String contentMethod() {
    return this == PATCH ? "get" : "orElseThrow";
  }
}
