package dev.bytecodec.spring.jackson;

import dev.bytecodec.Codec;
import dev.bytecodec.DecodeException;
import java.io.StringWriter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.json.JsonMapper;

/** Reads an annotated class through its codec, unless a view is to hide some of its fields. */
final class CodecDeserializer extends DelegatingDeserializer {
  private final Codec<Object> codec;

  CodecDeserializer(ValueDeserializer<?> jacksons, Codec<Object> codec) {
    super(jacksons);
    this.codec = codec;
  }

  /** Jackson makes another deserializer for a place that, say, ignores some of the properties. */
  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> changed) {
    return changed instanceof BeanDeserializerBase
        ? changed
        : new CodecDeserializer(changed, codec);
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) {
    // At a name, Jackson has consumed the start of the object, as it does for a type id.
    if (in.hasToken(JsonToken.PROPERTY_NAME)
        || in.hasToken(JsonToken.END_OBJECT)
        || (context.getActiveView() != null
            && in.hasToken(JsonToken.START_OBJECT)
            && getDelegatee() instanceof BeanDeserializerBase)) {
      return super.deserialize(in, context);
    }
    try {
      return codec.decode(textOfValue(in));
    } catch (DecodeException e) {
      return context.reportInputMismatch(this, "%s", e.getMessage());
    }
  }

  /** Copies numbers as their text, which keeps every digit. */
  private static String textOfValue(JsonParser in) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JsonMapper.shared().createGenerator(text)) {
      int depth = 0;
      do {
        JsonToken token = in.currentToken();
        if (token.isNumeric()) {
          out.writeNumber(in.getString());
        } else {
          out.copyCurrentEvent(in);
        }
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      } while (depth > 0 && in.nextToken() != null);
    }
    return text.toString();
  }
}
