package dev.bytecodec.spring.jackson;

import java.lang.reflect.Array;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Gives a creator null or zero for a parameter, whatever the input holds for it. */
final class SkippedParameter extends ValueDeserializer<@Nullable Object> {
  private final @Nullable Object zero;

  SkippedParameter(Class<?> type) {
    zero = type == Optional.class ? Optional.empty() : Array.get(Array.newInstance(type, 1), 0);
  }

  @Override
  public @Nullable Object deserialize(JsonParser in, DeserializationContext context) {
    in.skipChildren();
    return zero;
  }

  @Override
  public @Nullable Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer typeIds) {
    return deserialize(in, context);
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) {
    return zero;
  }
}
