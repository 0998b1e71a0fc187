package dev.bytecodec.spring.jackson;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecException;
import dev.bytecodec.annotation.With;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spring.body.BodyTypes;
import java.lang.reflect.AnnotatedElement;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;

/** Writes the values of a member that has an adapter or a form of time, through a codec. */
final class MemberSerializer extends ValueSerializer<Object> {
  private final Supplier<Codec<Object>> codec;
  private final boolean hasAdapter;

  MemberSerializer(Class<?> owner, AnnotatedElement member, MapperCodecs codecs) {
    codec = SingletonSupplier.of(() -> codecs.forMember(typeOf(member, owner)));
    hasAdapter = Annotations.allOn(member).anyMatch(With.class::isInstance);
  }

  private static JavaType typeOf(AnnotatedElement member, Class<?> owner) {
    JavaType within = Types.of(BodyTypes.resolve(ResolvableType.forClass(owner)));
    return Types.within(within, Annotations.typeOf(member))
        .annotated(Stream.of(member.getAnnotations()).filter(With.class::isInstance).toList());
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext context) {
    Handover encoded;
    try {
      encoded = new Handover(codec.get(), new MapperCodecs.Held(value));
    } catch (CodecException e) {
      if (hasAdapter) {
        throw e; // The adapter may be there to hide something.
      }
      context.writeValue(out, value);
      return;
    }
    encoded.write(out, context);
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializationContext context, TypeSerializer typeIds) {
    serialize(value, out, context);
  }
}
