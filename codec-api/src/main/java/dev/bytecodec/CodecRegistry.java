package dev.bytecodec;

import dev.bytecodec.engine.Binder;
import dev.bytecodec.engine.Engines;
import dev.bytecodec.engine.JavaType;
import dev.bytecodec.engine.Settings;
import dev.bytecodec.engine.TypeCache;
import dev.bytecodec.engine.Types;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.Format;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A format with settings, and the codecs generated for them.
 *
 * <p>A registry is immutable and thread-safe. It generates its own classes, so build it once and
 * keep it. It does not keep the class loader of a bound type alive.
 */
public final class CodecRegistry {
  private final Settings settings;
  private final Limits limits;
  private final TypeCache<Codec<?>> codecs = new TypeCache<>();
  private volatile @Nullable Binder binder;

  private CodecRegistry(Settings settings, Limits limits) {
    this.settings = settings;
    this.limits = limits;
  }

  /**
   * Returns the codec of a class. The first call generates it; later ones allocate nothing.
   *
   * @throws DefinitionException if the type cannot be bound
   */
  public <T> Codec<T> get(Class<T> type) {
    Codec<?> codec = codecs.get(type);
    return typed(codec != null ? codec : lookUp(Types.of(type)));
  }

  /**
   * Returns the codec of a generic type. Equal type tokens share one codec.
   *
   * @throws DefinitionException if the type cannot be bound
   */
  public <T extends @Nullable Object> Codec<T> get(TypeRef<T> type) {
    return typed(lookUp(type.javaType()));
  }

  /**
   * Returns the codec of a type found by reflection. The caller vouches that {@code T} is that
   * type.
   *
   * @throws DefinitionException if the type cannot be bound
   */
  public <T> Codec<T> get(Type type) {
    return typed(type instanceof Class<?> plain ? get(plain) : lookUp(Types.of(type)));
  }

  /**
   * Takes no lock, because binding may run a class initialiser that itself asks for a codec.
   * Threads that race each generate a codec, and all return the one that was stored first.
   */
  private Codec<?> lookUp(JavaType type) {
    Codec<?> codec = codecs.get(type);
    if (codec != null) {
      return codec;
    }
    return codecs.putIfAbsent(
        type, new Codec<>(type, binder().bind(type), settings.format(), limits));
  }

  private Binder binder() {
    Binder current = binder;
    if (current == null) {
      current = Engines.find().newBinder(settings);
      binder = current;
    }
    return current;
  }

  @SuppressWarnings("unchecked") // A codec is stored under the type that it was generated for.
  private static <T extends @Nullable Object> Codec<T> typed(Codec<?> codec) {
    return (Codec<T>) codec;
  }

  /** Collects the settings of a registry. A builder is not thread-safe, and may build many. */
  public static final class Builder {
    private Format format = Json.strict();
    private Limits limits = Limits.defaults();
    private boolean nullableByDefault;

    Builder() {}

    /** Sets the wire format. The default is {@link Json#strict()}. */
    public Builder format(Format format) {
      this.format = Objects.requireNonNull(format, "format");
      return this;
    }

    /** Sets the limits. The default is {@link Limits#defaults()}. */
    public Builder limits(Limits limits) {
      this.limits = Objects.requireNonNull(limits, "limits");
      return this;
    }

    /**
     * Treats every field, element and map value of a reference type as nullable, so that a field
     * may be absent or null. Primitives, map keys and the document as a whole are not affected.
     */
    public Builder nullableByDefault() {
      nullableByDefault = true;
      return this;
    }

    /** Returns a new registry with the current settings. */
    public CodecRegistry build() {
      Settings settings = new Settings(format, Json.strict(), Limits.defaults(), nullableByDefault);
      return new CodecRegistry(settings, limits);
    }
  }
}
