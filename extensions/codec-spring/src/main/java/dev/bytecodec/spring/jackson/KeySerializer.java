package dev.bytecodec.spring.jackson;

import dev.bytecodec.Codecs;
import dev.bytecodec.value.Value;
import java.io.StringWriter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Writes an annotated class as the key of a map. */
final class KeySerializer extends ValueSerializer<Object> {
  private final ValueSerializer<Object> jacksons;
  private final WrittenClass written;

  @SuppressWarnings("unchecked") // It is only given values of the class that it was made for.
  KeySerializer(ValueSerializer<?> jacksons, WrittenClass written) {
    this.jacksons = (ValueSerializer<Object>) jacksons;
    this.written = written;
  }

  @Override
  public void serialize(Object key, JsonGenerator out, SerializationContext context) {
    Handover encoded = written.hasFields() ? null : written.encode(key, false);
    if (encoded != null && encoded.writeAsKey(out, context)) {
      return;
    }
    if (!written.hasSkip()) {
      jacksons.serialize(key, out, context);
      return;
    }
    // Jackson would use toString, which shows every component of a record.
    StringWriter json = new StringWriter();
    try (JsonGenerator inner = context.createGenerator(json)) {
      context.writeValue(inner, key);
    }
    String text = json.toString();
    out.writeName(Codecs.get(Value.class).decode(text).asString().orElse(text));
  }
}
