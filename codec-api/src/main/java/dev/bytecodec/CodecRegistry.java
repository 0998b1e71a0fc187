package dev.bytecodec;

import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.LastWins;
import dev.bytecodec.annotation.With;
import dev.bytecodec.internal.engine.Coercion;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.engine.TypeCache;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.internal.generator.Binder;
import dev.bytecodec.internal.generator.BoundType;
import dev.bytecodec.internal.generator.Engine;
import dev.bytecodec.json.Json;
import dev.bytecodec.schema.TypedFormat;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.AdapterFactory;
import dev.bytecodec.spi.ConstraintFactory;
import dev.bytecodec.spi.Dialect;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.TypeToken;
import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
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
  private final boolean hidesInput;
  private final TypeCache<Codec<?>> codecs = new TypeCache<>();
  private volatile @Nullable Binder binder;

  private CodecRegistry(Settings settings, Limits limits, boolean hidesInput) {
    this.hidesInput = hidesInput;
    this.settings = settings;
    this.limits = limits;
  }

  /** Returns what an untouched builder would build, without loading its class. */
  static CodecRegistry withDefaults() {
    return new CodecRegistry(
        Settings.defaults(Json.strict(), Limits.defaults()), Limits.defaults(), false);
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

  /** Returns the wire format. */
  public Format format() {
    return settings.format();
  }

  /** Returns the dialect, if there is one. */
  public Optional<Dialect> dialect() {
    return Optional.ofNullable(settings.dialect());
  }

  /** Returns the mix-in of each class that has one. The map is immutable. */
  public Map<Class<?>, Class<?>> mixIns() {
    return settings.mixIns();
  }

  /**
   * Returns the variants that were registered for each type. The map and its lists are immutable.
   */
  public Map<Class<?>, List<Class<?>>> subtypes() {
    return settings.subtypes();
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
    BoundType bound = binder().bind(type);
    Format format =
        settings.format() instanceof TypedFormat typed
            ? TypedFormats.forType(typed, bound, settings)
            : settings.format();
    return codecs.putIfAbsent(
        bound.type(), new Codec<>(new Runner(bound, format, limits, hidesInput, null)));
  }

  private Binder binder() {
    Binder current = binder;
    if (current == null) {
      current = Engine.find().newBinder(settings);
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
    private @Nullable Dialect dialect;
    private Ignored ignored = Ignored.WARN;
    private boolean nullableByDefault;
    private boolean ignoreCase;
    private boolean lastWins;
    private boolean hidesInput;
    private boolean coerces;
    private boolean emptyObjects;
    private final Set<String> nullMarkers = new HashSet<>();
    private final List<AdapterFactory> adapters = new ArrayList<>();
    private final List<ConstraintFactory> constraints = new ArrayList<>();
    private final Map<Class<?>, List<Class<?>>> subtypes = new HashMap<>();
    private final Map<Class<?>, Class<?>> mixIns = new HashMap<>();

    Builder() {}

    /**
     * Takes over every setting of a registry, as if the calls that built it were made here. So one
     * registry can be made from another, in another format, say.
     */
    public Builder like(CodecRegistry registry) {
      Settings other = registry.settings;
      format = other.format();
      limits = registry.limits;
      dialect = other.dialect() != null ? other.dialect() : dialect;
      ignored =
          other.refusesIgnored()
              ? Ignored.REFUSE
              : other.noticesIgnored() ? Ignored.WARN : Ignored.SILENT;
      nullableByDefault |= other.nullableByDefault();
      ignoreCase |= other.ignoreCase();
      lastWins |= other.lastWins();
      hidesInput |= registry.hidesInput;
      if (other.coercion() != null) {
        coerces = true;
        nullMarkers.addAll(other.coercion().nulls());
        emptyObjects |= other.coercion().emptyObjects();
      }
      adapters.addAll(0, other.adapters());
      constraints.addAll(other.constraints());
      for (Map.Entry<Class<?>, List<Class<?>>> each : other.subtypes().entrySet()) {
        List<Class<?>> all = new ArrayList<>(subtypes.getOrDefault(each.getKey(), List.of()));
        all.addAll(each.getValue());
        subtypes.put(each.getKey(), List.copyOf(all));
      }
      mixIns.putAll(other.mixIns());
      return this;
    }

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

    /** Stands for {@link IgnoreCase} on every type. */
    public Builder ignoreCase() {
      ignoreCase = true;
      return this;
    }

    /** Stands for {@link LastWins} on every type, and lets the keys of maps be repeated too. */
    public Builder lastWins() {
      lastWins = true;
      return this;
    }

    /** Stands for a bare {@link Coerce} on every value that has none of its own. */
    public Builder coerce() {
      coerces = true;
      return this;
    }

    /** As {@link #coerce()}, and adds strings to its {@link Coerce#nulls}. */
    public Builder coerceNulls(String... markers) {
      nullMarkers.addAll(List.of(markers));
      return coerce();
    }

    /** As {@link #coerce()}, with {@link Coerce#emptyObjects}. */
    public Builder coerceEmptyObjects() {
      emptyObjects = true;
      return coerce();
    }

    /**
     * Leaves the input out of problems, for payloads that must not reach logs. Nothing is quoted as
     * found, a key that no type declares is {@code *} in paths, and an exception is not kept as the
     * cause, but only its class is told, since its message may quote the input.
     */
    public Builder hideInput() {
      hidesInput = true;
      return this;
    }

    /**
     * Uses an adapter for every use of a class, and for its primitive if it is a box. Of adapters
     * and factories, the one added last wins; only {@link With}, {@code @Epoch} or
     * {@code @TimePattern} on a field or a type argument goes before them.
     *
     * <p>Map keys are among those uses, so a map with keys of the class is refused unless the
     * adapter has a {@linkplain Adapter#wireType wire type} that can be a key. With a {@link
     * Dialect}, keys keep its rules, and no registered adapter is used for them.
     */
    public <T> Builder adapter(Class<T> type, Adapter<T> adapter) {
      return adapters(new ExactAdapter(type, Objects.requireNonNull(adapter, "adapter")));
    }

    /** Asks a factory for an adapter before any type is inspected. */
    public Builder adapters(AdapterFactory factory) {
      adapters.add(0, Objects.requireNonNull(factory, "factory"));
      return this;
    }

    /**
     * Asks a factory for the constraints of annotations, besides those that are installed as
     * services.
     */
    public Builder constraints(ConstraintFactory factory) {
      constraints.add(Objects.requireNonNull(factory, "factory"));
      return this;
    }

    /**
     * Adds variants to a type that is not sealed. It is then bound like a sealed type, and takes
     * the same annotations. A concrete type is a variant of itself.
     *
     * @throws IllegalArgumentException if one is not a proper subtype
     */
    @SafeVarargs
    public final <T> Builder subtypes(Class<T> type, Class<? extends T>... variants) {
      List<Class<?>> all = new ArrayList<>(subtypes.getOrDefault(type, List.of()));
      for (Class<? extends T> variant : variants) {
        if (variant == type || !type.isAssignableFrom(variant)) {
          throw new IllegalArgumentException(
              variant.getName() + " is not a subtype of " + type.getName());
        }
        all.add(variant);
      }
      subtypes.put(type, List.copyOf(all));
      return this;
    }

    /**
     * Gives a class that cannot be edited the annotations of another: those on the type, on fields
     * and methods of the same name, and on a constructor or static method with the same parameters.
     * They win over the class's own.
     */
    public Builder mixIn(Class<?> target, Class<?> annotations) {
      mixIns.put(
          Objects.requireNonNull(target, "target"),
          Objects.requireNonNull(annotations, "annotations"));
      return this;
    }

    /**
     * Binds classes by the annotations and conventions of another library. Adapters go before the
     * dialect. If the document is an array, collection or map, its content may then be null.
     */
    public Builder dialect(Dialect dialect) {
      this.dialect = Objects.requireNonNull(dialect, "dialect");
      return this;
    }

    /**
     * Says what to do about annotations and properties that would be ignored, such as Jackson's
     * annotations without its dialect. The default is {@link Ignored#WARN}.
     */
    public Builder onIgnored(Ignored action) {
      this.ignored = Objects.requireNonNull(action, "action");
      return this;
    }

    /** Returns a new registry with the current settings. */
    public CodecRegistry build() {
      Settings settings =
          new Settings(
              format,
              Json.strict(),
              Limits.defaults(),
              nullableByDefault,
              ignoreCase,
              lastWins,
              coerces ? new Coercion(Set.copyOf(nullMarkers), emptyObjects) : null,
              List.copyOf(adapters),
              List.copyOf(constraints),
              Map.copyOf(subtypes),
              Map.copyOf(mixIns),
              dialect,
              ignored != Ignored.SILENT,
              ignored == Ignored.REFUSE,
              new WeakHashMap<>());
      return new CodecRegistry(settings, limits, hidesInput);
    }
  }

  private record ExactAdapter(Class<?> type, Adapter<?> adapter) implements AdapterFactory {
    @Override
    public @Nullable Adapter<?> create(TypeToken<?> asked) {
      Class<?> raw = asked.rawType();
      return raw == type || MethodType.methodType(raw).wrap().returnType() == type ? adapter : null;
    }
  }
}
