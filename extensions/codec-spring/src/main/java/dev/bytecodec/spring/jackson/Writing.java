package dev.bytecodec.spring.jackson;

import dev.bytecodec.annotation.AfterDecode;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Check;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.LastWins;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.spring.body.BodyTypes;
import dev.bytecodec.value.Value;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;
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

  /** These hold on Jackson's own properties, so all else in a class stays as Jackson writes it. */
  private static final Set<Class<?>> NEED_NO_CODEC =
      Set.of(
          Skip.class, Rename.class, RenameAll.class, OmitIf.class, Epoch.class, TimePattern.class);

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
    Set<Class<?>> hidden = typesOfUnseenSkippedFields(owner, given);
    for (BeanPropertyWriter writer : given) {
      if (writer.getMember() == null) {
        writers.add(writer);
      } else if (!annotations.isSkipped(owner, writer.getMember().getName(), Skip.Direction.ENCODE)
          && !(hidden.contains(writer.getMember().getRawType()) && isComputed(writer, owner))) {
        writers.add(AnnotatedProperty.of(writer, owner, annotations, codecs));
      }
    }
    return writers;
  }

  /** A skipped field without a property of its name may have a getter of another name. */
  private Set<Class<?>> typesOfUnseenSkippedFields(Class<?> owner, List<BeanPropertyWriter> given) {
    Set<Class<?>> types = new HashSet<>();
    ReflectionUtils.doWithFields(
        owner,
        field -> types.add(field.getType()),
        field ->
            annotations.isSkipped(owner, field.getName(), Skip.Direction.ENCODE)
                && given.stream().noneMatch(writer -> writes(writer, field)));
    return types;
  }

  private static boolean isComputed(BeanPropertyWriter writer, Class<?> owner) {
    List<Field> written = new ArrayList<>();
    ReflectionUtils.doWithFields(owner, written::add, field -> writes(writer, field));
    return written.isEmpty();
  }

  private static boolean writes(BeanPropertyWriter writer, Field field) {
    return writer.getMember() != null
        && Annotations.isOfField(writer.getMember().getName(), field.getName());
  }

  @Override
  public ValueSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> given) {
    return isReplaceable(bean.getBeanClass(), given) && needsCodec(bean.getBeanClass())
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

  private boolean needsCodec(Class<?> type) {
    Set<Class<?>> kinds = annotations.kindsIn(type);
    kinds.removeAll(FOR_READING_ONLY);
    return !NEED_NO_CODEC.containsAll(kinds)
        || annotations.namesVariants(type)
        || annotations.omitsDefaults(type)
        || holdsOurValues(type);
  }

  /** Jackson knows nothing of a {@code Value}, a {@code Patch} and the like. */
  private static boolean holdsOurValues(Class<?> type) {
    Set<Class<?>> held = new HashSet<>();
    ReflectionUtils.doWithFields(
        type,
        field ->
            held.addAll(BodyTypes.classesIn(BodyTypes.resolve(ResolvableType.forField(field)))),
        field -> !Modifier.isStatic(field.getModifiers()));
    return held.stream().anyMatch(any -> any.getPackageName().equals(Value.class.getPackageName()));
  }

  private boolean isAffected(Class<?> type) {
    return !FOR_READING_ONLY.containsAll(annotations.kindsIn(type));
  }
}
