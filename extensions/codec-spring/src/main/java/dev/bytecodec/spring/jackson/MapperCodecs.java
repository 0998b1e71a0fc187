package dev.bytecodec.spring.jackson;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Ignored;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.AdapterFactory;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.spring.body.BodyTypes;
import dev.bytecodec.spring.body.ForeignTypes;
import dev.bytecodec.spring.body.Survey;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.Value;
import java.lang.System.Logger.Level;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.SerializationConfig;

/**
 * Finds codecs for use within a mapper. They allow null anywhere, since Jackson does. One that
 * writes hands each value back to Jackson that is not part of its own class's form.
 */
final class MapperCodecs {
  private static final Set<Class<?>> OPTIONALS = Set.of(Optional.class, Patch.class);

  private final CodecRegistry registry;
  private final Annotations annotations;
  private final SerializationConfig config;
  private final Supplier<CodecRegistry> lenient;

  MapperCodecs(CodecRegistry registry, Annotations annotations, SerializationConfig config) {
    this.registry = registry;
    this.annotations = annotations;
    this.config = config;
    lenient = SingletonSupplier.of(() -> builder(asked -> null).coerce().hideInput().build());
  }

  /** Returns the codec that writes the values of a class as one of its types, or null. */
  @Nullable Codec<Object> forWriting(Class<?> type) {
    Set<Class<?>> inline = new HashSet<>();
    addInline(type, inline);
    // An adapter decides the whole form, so no annotation within its class is ignored.
    if (inline.stream().anyMatch(any -> isJacksons(any) && !hasAdapter(any))) {
      return null;
    }
    try {
      Type resolved = BodyTypes.resolve(ResolvableType.forClass(type));
      return builder(asked -> handBack(asked, inline)).build().get(resolved);
    } catch (DefinitionException | LinkageError | TypeNotPresentException e) {
      logFallback(type, e);
      return null;
    }
  }

  static void logFallback(Class<?> type, Throwable reason) {
    Annotations.LOG.log(
        Level.DEBUG, () -> "Jackson writes the properties of " + type.getName() + ": " + reason);
  }

  /** Returns the codec of one member's values, by the annotations on the member's type. */
  Codec<Object> forMember(TypeToken<@Nullable Object> type) {
    Adapter<Held> asMember = Adapter.via(type, Held::new, Held::value);
    return builder(asked -> handBack(asked, new HashSet<>()))
        .adapter(Held.class, asMember)
        .build()
        .get((Type) Held.class);
  }

  /** What a {@linkplain #forMember member's codec} takes. */
  record Held(@Nullable Object value) {}

  /** Returns the codec that reads a type with all that is in it, or null. */
  @Nullable Codec<Object> forReading(ResolvableType declared) {
    Type type = BodyTypes.resolve(declared);
    Survey survey = Survey.of(type, lenient.get());
    return survey.objection() != null || survey.classes().stream().anyMatch(this::hasMixIn)
        ? null
        : lenient.get().get(type);
  }

  /** Returns whether Jackson has annotations for a class that a codec would ignore. */
  boolean isJacksons(Class<?> type) {
    return hasMixIn(type)
        || ForeignTypes.objectionToClasses(List.of(type)) != null
        || (ForeignTypes.hasJacksonAnnotations(type) && !ForeignTypes.readsJackson(lenient.get()));
  }

  private boolean hasMixIn(Class<?> type) {
    return !BodyTypes.isJdk(type)
        && Stream.concat(BodyTypes.lineage(type), Stream.of(Object.class))
            .anyMatch(level -> config.findMixInClassFor(level) != null);
  }

  private boolean hasAdapter(Class<?> type) {
    return annotations.declared(type, With.class) != null;
  }

  private CodecRegistry.Builder builder(AdapterFactory lastResort) {
    return Codecs.builder()
        .adapters(lastResort)
        .like(registry)
        .onIgnored(Ignored.SILENT)
        .nullableByDefault();
  }

  /** Adds a class with its variants and the classes that those flatten. */
  private void addInline(Class<?> type, Set<Class<?>> inline) {
    if (!BodyTypes.isJdk(type) && inline.add(type)) {
      if (annotations.isUnion(type)) {
        annotations.familyOf(type).forEach(variant -> addInline(variant, inline));
      }
      annotations.flattenedInto(type).forEach(flattened -> addInline(flattened, inline));
    }
  }

  private @Nullable Adapter<?> handBack(TypeToken<?> asked, Set<Class<?>> inline) {
    Class<?> type = asked.rawType();
    return inline.contains(type) || isLeftToCodec(type) ? null : Handover.adapterOf(asked);
  }

  private boolean isLeftToCodec(Class<?> type) {
    if (type.isArray() || type.isPrimitive() || OPTIONALS.contains(type)) {
      return true;
    }
    if (type.getName().startsWith("java.")) {
      return type == Iterable.class
          || Collection.class.isAssignableFrom(type)
          || Map.class.isAssignableFrom(type)
          || (type != Object.class && isBound(type));
    }
    // Jackson would write a variant without its tag, and knows nothing of our own value types.
    return type.getPackageName().equals(Value.class.getPackageName())
        || ((type.isEnum() || annotations.isUnion(annotations.unionOf(type)))
            && annotations.familyOf(type).stream().noneMatch(this::isJacksons)
            && isBindable(type));
  }

  private boolean isBindable(Class<?> type) {
    Survey survey = Survey.of(BodyTypes.resolve(ResolvableType.forClass(type)), registry);
    return survey.objection() == null;
  }

  private boolean isBound(Class<?> jdkClass) {
    try {
      registry.get(jdkClass);
      return true;
    } catch (DefinitionException e) {
      return false;
    }
  }
}
