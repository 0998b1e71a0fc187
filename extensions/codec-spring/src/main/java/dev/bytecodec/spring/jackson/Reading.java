package dev.bytecodec.spring.jackson;

import dev.bytecodec.Codec;
import dev.bytecodec.DecodeException;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.schema.Description;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.KeyDeserializers;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.AnnotatedParameter;

/** Changes the deserializers of annotated classes. */
@SuppressWarnings("serial") // A mapper with this module is never serialized.
final class Reading extends ValueDeserializerModifier implements KeyDeserializers {
  private static final long serialVersionUID = 1L;

  /** With these alone, Jackson keeps reading a class, and so accepts what it otherwise would. */
  private static final Set<Class<?>> NEED_NO_CODEC =
      Set.of(Skip.class, Rename.class, RenameAll.class, Alias.class, OmitIf.class);

  /** With one of these, a class has other names or another form than Jackson alone would read. */
  private static final Set<Class<?>> NAME_OR_FORM =
      Set.of(RenameAll.class, Transparent.class, Tuple.class, EncodeAs.class);

  private final Annotations annotations;
  private final MapperCodecs codecs;

  Reading(Annotations annotations, MapperCodecs codecs) {
    this.annotations = annotations;
    this.codecs = codecs;
  }

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      BeanDeserializerBuilder builder) {
    AnnotatedMethod build = builder.getBuildMethod();
    Class<?> owner = build == null ? bean.getBeanClass() : build.getRawReturnType();
    List<SettableBeanProperty> properties = new ArrayList<>();
    builder.getProperties().forEachRemaining(properties::add);
    for (SettableBeanProperty property : properties) {
      AnnotatedMember member = property.getMember();
      // The methods of a builder are named as it likes, but its properties as those of the class.
      if (member != null
          && !(member instanceof AnnotatedParameter)
          && annotations.isSkipped(
              owner,
              build == null ? member.getName() : property.getName(),
              Skip.Direction.DECODE)) {
        builder.removeProperty(property.getFullName());
        builder.addIgnorable(property.getName());
      }
    }
    return builder;
  }

  @Override
  public ValueDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> given) {
    Codec<Object> codec = codecFor(bean.getType(), given, config);
    return codec == null ? given : new CodecDeserializer(given, codec);
  }

  @Override
  public ValueDeserializer<?> modifyEnumDeserializer(
      DeserializationConfig config,
      JavaType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> given) {
    return modifyDeserializer(config, bean, given);
  }

  @Override
  public @Nullable KeyDeserializer findKeyDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    if (NEED_NO_CODEC.containsAll(annotations.kindsIn(type.getRawClass()))) {
      return null;
    }
    Codec<Object> map =
        codecs.forReading(
            ResolvableType.forClassWithGenerics(Map.class, type.getRawClass(), Boolean.class));
    return map == null
        ? null
        : new KeyDeserializer() {
          @Override
          public Object deserializeKey(String key, DeserializationContext context) {
            try {
              return ((Map<?, ?>) map.decode(Value.of(Map.of(key, true)).toString()))
                  .keySet()
                  .iterator()
                  .next();
            } catch (DecodeException e) {
              return context.reportInputMismatch(type, "%s", e.getMessage());
            }
          }
        };
  }

  private @Nullable Codec<Object> codecFor(
      JavaType type, ValueDeserializer<?> given, DeserializationConfig config) {
    Class<?> raw = type.getRawClass();
    Set<Class<?>> kinds = annotations.kindsIn(raw);
    boolean needsCodec =
        annotations.isUnion(raw) ? !kinds.isEmpty() : !NEED_NO_CODEC.containsAll(kinds);
    // A deserializer that the application wrote for a class stays.
    if (!needsCodec || !given.getClass().getName().startsWith("tools.jackson.")) {
      return null;
    }
    Codec<Object> codec = codecs.forReading(resolvable(type));
    String objection = null;
    if (codec == null) {
      objection = "the class cannot be bound or has Jackson's annotations in it";
    } else if (given instanceof BeanDeserializerBase
        && !annotations.isUnion(raw)
        && Collections.disjoint(kinds, NAME_OR_FORM)) {
      objection = lossByCodec(codec.describe(), config);
    }
    if (objection != null) {
      annotations.warnOfAllBut(NEED_NO_CODEC, raw, objection);
      return null;
    }
    return codec;
  }

  /** Returns why a codec would fail on requests that Jackson reads, or null. */
  private static @Nullable String lossByCodec(
      Description description, DeserializationConfig config) {
    if (config.getPropertyNamingStrategy() != null) {
      return "its codec does not know the mapper's naming strategy; state that with @RenameAll";
    }
    boolean needsComponents = config.isEnabled(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);
    // In this codec all but primitives may be absent.
    return description.definitions().values().stream()
        .filter(struct -> !(needsComponents && struct.javaClass().isRecord()))
        .flatMap(struct -> struct.fields().stream())
        .filter(field -> field.isRequired() && field.annotation(Required.class).isEmpty())
        .findFirst()
        .map(
            field ->
                "its codec would require " + field.name() + "; give that a @Default or @Required")
        .orElse(null);
  }

  private static ResolvableType resolvable(JavaType type) {
    Class<?> raw = type.getRawClass();
    List<JavaType> arguments = type.getBindings().getTypeParameters();
    return arguments.isEmpty() || arguments.size() != raw.getTypeParameters().length
        ? ResolvableType.forClass(raw)
        : ResolvableType.forClassWithGenerics(
            raw, arguments.stream().map(Reading::resolvable).toArray(ResolvableType[]::new));
  }
}
