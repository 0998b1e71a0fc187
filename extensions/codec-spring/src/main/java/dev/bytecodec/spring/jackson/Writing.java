package dev.bytecodec.spring.jackson;

import dev.bytecodec.annotation.AfterDecode;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Check;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.LastWins;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Skip;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** Changes the serializers of classes that have annotations which bear on what is written. */
@SuppressWarnings("serial") // A mapper with this module is never serialized.
final class Writing extends ValueSerializerModifier {
  private static final long serialVersionUID = 1L;

  private static final Set<Class<?>> FOR_READING_ONLY =
      Set.of(
          AfterDecode.class,
          Alias.class,
          Check.class,
          Check.All.class,
          Coerce.class,
          Default.class,
          DenyUnknown.class,
          IgnoreCase.class,
          LastWins.class,
          Required.class);

  private final Annotations annotations;
  private final MapperCodecs codecs;

  Writing(Annotations annotations, MapperCodecs codecs) {
    this.annotations = annotations;
    this.codecs = codecs;
  }

  /** This is called after Jackson has dropped the properties that it ignores by name. */
  @Override
  public List<BeanPropertyWriter> orderProperties(
      SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> given) {
    Class<?> owner = bean.getBeanClass();
    if (!isAffected(owner)) {
      return given;
    }
    List<BeanPropertyWriter> writers = new ArrayList<>();
    for (BeanPropertyWriter writer : given) {
      if (writer.getMember() == null) {
        writers.add(writer);
      } else if (!annotations.isSkipped(
          owner, writer.getMember().getName(), Skip.Direction.ENCODE)) {
        writers.add(AnnotatedProperty.of(writer, owner, annotations, codecs));
      }
    }
    return writers;
  }

  @Override
  public ValueSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> given) {
    return isReplaceable(bean.getBeanClass(), given)
        ? new CodecSerializer(given, new WrittenClass(bean.getBeanClass(), annotations, codecs))
        : given;
  }

  @Override
  public ValueSerializer<?> modifyKeySerializer(
      SerializationConfig config,
      JavaType type,
      BeanDescription.Supplier bean,
      ValueSerializer<?> given) {
    return isReplaceable(type.getRawClass(), given)
        ? new KeySerializer(given, new WrittenClass(type.getRawClass(), annotations, codecs))
        : given;
  }

  /** A serializer that the application wrote for a class stays. */
  private boolean isReplaceable(Class<?> type, ValueSerializer<?> given) {
    return isAffected(type) && given.getClass().getName().startsWith("tools.jackson.");
  }

  private boolean isAffected(Class<?> type) {
    return !FOR_READING_ONLY.containsAll(annotations.kindsIn(type));
  }
}
