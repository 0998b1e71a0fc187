package dev.bytecodec;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * The way in: strict JSON codecs with the default settings, and a builder for any others.
 *
 * <pre>{@code
 * Order order = Codecs.get(Order.class).decode(bytes);
 * }</pre>
 */
public final class Codecs {
  private static final CodecRegistry DEFAULT = CodecRegistry.withDefaults();

  private Codecs() {}

  /**
   * Returns the JSON codec of a class. The first call generates it; later ones allocate nothing.
   *
   * @throws DefinitionException if the type cannot be bound
   */
  public static <T> Codec<T> get(Class<T> type) {
    return DEFAULT.get(type);
  }

  /**
   * Returns the JSON codec of a generic type.
   *
   * @throws DefinitionException if the type cannot be bound
   */
  public static <T extends @Nullable Object> Codec<T> get(TypeRef<T> type) {
    return DEFAULT.get(type);
  }

  /**
   * Returns the JSON codec of a type found by reflection. The caller vouches that {@code T} is that
   * type.
   *
   * @throws DefinitionException if the type cannot be bound
   */
  public static <T> Codec<T> get(Type type) {
    return DEFAULT.get(type);
  }

  /** Returns a builder of a registry with settings of its own. */
  public static CodecRegistry.Builder builder() {
    return new CodecRegistry.Builder();
  }
}
