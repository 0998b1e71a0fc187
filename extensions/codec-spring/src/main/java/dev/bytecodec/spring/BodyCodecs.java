package dev.bytecodec.spring;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.spring.body.BodyTypes;
import dev.bytecodec.spring.body.ForeignTypes;
import dev.bytecodec.spring.body.Survey;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Finds the codec of a body, or null to leave it to other converters. Each type is judged once. */
final class BodyCodecs {
  private static final Logger LOG = System.getLogger(CodecHttpMessageConverter.class.getName());

  /**
   * A codec or none; whether it writes the declared fields alone, even of a subclass; and the
   * classes of the values in it.
   */
  record Verdict(@Nullable Codec<Object> codec, boolean isStruct, Set<Class<?>> classes) {}

  private static final Verdict DECLINED = new Verdict(null, false, Set.of());

  private final CodecRegistry registry;
  private final ConcurrentMap<Type, Survey> surveys = new ConcurrentHashMap<>();
  private final ConcurrentMap<Type, Verdict> verdicts = new ConcurrentHashMap<>();
  private final ConcurrentMap<Type, Verdict> verdictsForWriting = new ConcurrentHashMap<>();

  BodyCodecs(CodecRegistry registry) {
    this.registry = registry;
  }

  CodecRegistry registry() {
    return registry;
  }

  @Nullable Codec<Object> forReading(ResolvableType type) {
    // The actuator's handlers take a Map<String, String>, and expect nulls and numbers in it.
    if (type.getSource() instanceof MethodParameter parameter
        && ForeignTypes.isForeign(parameter.getDeclaringClass())) {
      return null;
    }
    return verdicts.computeIfAbsent(BodyTypes.resolve(type), this::judge).codec();
  }

  /** The declared type has the arguments and the tags, but a subclass may have more fields. */
  Verdict forWriting(ResolvableType declared, Class<?> valueClass) {
    if (valueClass == Optional.class && declared.toClass() != Optional.class) {
      // Spring takes the Optional off the type, but not off the value.
      return forWriting(ResolvableType.forClassWithGenerics(Optional.class, declared), valueClass);
    }
    Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(declared.toClass());
    if (raw != Object.class && raw.isAssignableFrom(valueClass)) {
      Verdict verdict = verdictForWriting(declared);
      if (raw == valueClass || (verdict.codec() != null && !verdict.isStruct())) {
        return verdict;
      }
    }
    return verdictForWriting(ResolvableType.forClass(BodyTypes.sealedRoot(valueClass)));
  }

  private Verdict verdictForWriting(ResolvableType type) {
    return verdictsForWriting.computeIfAbsent(BodyTypes.resolve(type), this::judgeForWriting);
  }

  /** An {@code Object} may be of a type that would be declined, which only writing would show. */
  private Verdict judgeForWriting(Type type) {
    return BodyTypes.classesIn(type).contains(Object.class)
            || survey(type).classes().contains(Object.class)
        ? decline(type, "it is not written, since an Object in it may be of any class")
        : verdicts.computeIfAbsent(type, this::judge);
  }

  private Verdict judge(Type type) {
    if (type == String.class || type == byte[].class || type == Object.class) {
      return decline(type, "Spring has converters of its own for it");
    }
    Survey survey = survey(type);
    if (survey.objection() != null) {
      return decline(type, survey.objection());
    }
    try {
      Codec<Object> codec = registry.get(type);
      Description description = codec.describe();
      WireType root =
          description
              .definitions()
              .getOrDefault(description.root().reference(), description.root());
      return new Verdict(codec, root.kind() == WireType.Kind.STRUCT, survey.classes());
    } catch (DefinitionException e) {
      return decline(type, String.join("; ", e.reasons()));
    }
  }

  private Survey survey(Type type) {
    return surveys.computeIfAbsent(type, unknown -> Survey.of(unknown, registry));
  }

  /** A type without a class of the application's is declined as a matter of course. */
  private static Verdict decline(Type type, String reason) {
    boolean expected =
        BodyTypes.classesIn(type).stream()
            .allMatch(part -> BodyTypes.isJdk(part) || ForeignTypes.isForeign(part));
    LOG.log(
        expected ? Level.DEBUG : Level.WARNING,
        () -> "Leaving " + type.getTypeName() + " to other converters: " + reason);
    return DECLINED;
  }
}
