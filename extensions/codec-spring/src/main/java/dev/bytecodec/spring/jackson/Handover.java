package dev.bytecodec.spring.jackson;

import dev.bytecodec.Codec;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.value.ArrayValue;
import dev.bytecodec.value.NumberValue;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.StringValue;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;

/**
 * One value on its way from a codec to Jackson's generator.
 *
 * <p>The codec makes a tree, with a placeholder for each value that it hands back. Nothing reaches
 * the generator until the tree is whole, so the caller can still choose another way if the codec
 * fails. Jackson then writes the values that were handed back, under its own limit on depth.
 */
final class Handover {
  /** No text of the application's starts with it, since it never leaves this class. */
  private static final String PLACEHOLDER = UUID.randomUUID().toString();

  private record HandedBack(Object value, Class<?> declared) {}

  private final List<HandedBack> handedBack = new ArrayList<>();
  private final Value tree;

  /** Throws {@link CodecException} if the codec refuses the value. */
  Handover(Codec<Object> codec, Object value) {
    tree = codec.withState(new Collector(handedBack)).toValue(value);
  }

  private record Collector(List<HandedBack> values) {}

  /** Returns an adapter that hands the values of a type back. */
  static <T> Adapter<T> adapterOf(TypeToken<?> type) {
    return new Adapter<>() {
      @Override
      public T decode(Decoder in) {
        throw in.invalidValue("a value that Jackson writes cannot be read here");
      }

      @Override
      public void encode(Encoder out, T value) {
        List<HandedBack> values = out.state(Collector.class).values();
        out.writeString(PLACEHOLDER + values.size());
        values.add(new HandedBack(value, type.rawType()));
      }

      @Override
      public TypeToken<?> wireType() {
        return TypeToken.of(String.class);
      }
    };
  }

  void write(JsonGenerator out, SerializationContext context) {
    write(tree, out, context);
  }

  /** Writes the value as the key of a map, and returns false if it is no scalar. */
  boolean writeAsKey(JsonGenerator out, SerializationContext context) {
    if (tree instanceof ObjectValue || tree instanceof ArrayValue) {
      return false;
    }
    writeKey(tree.asString().orElseGet(tree::toString), out, context);
    return true;
  }

  private void write(Value node, JsonGenerator out, SerializationContext context) {
    if (node instanceof ObjectValue) {
      out.writeStartObject();
      node.entries()
          .forEach(
              (key, entry) -> {
                writeKey(key, out, context);
                write(entry, out, context);
              });
      out.writeEndObject();
    } else if (node instanceof ArrayValue) {
      out.writeStartArray();
      node.elements().forEach(element -> write(element, out, context));
      out.writeEndArray();
    } else if (node instanceof StringValue text) {
      writeText(text.value(), out, context);
    } else if (node instanceof NumberValue) {
      out.writeNumber(node.toString());
    } else {
      // A boolean, a null or bytes, none of which has anything in it to indent or escape.
      out.writeRawValue(node.toString());
    }
  }

  private void writeText(String text, JsonGenerator out, SerializationContext context) {
    HandedBack held = find(text);
    if (held == null) {
      out.writeString(text);
      return;
    }
    JavaType declared = context.constructType(held.declared());
    ValueSerializer<Object> serializer =
        context.findContentValueSerializer(held.value().getClass(), null);
    TypeSerializer typeIds = context.findTypeSerializer(declared);
    if (typeIds == null) {
      serializer.serialize(held.value(), out, context);
    } else {
      serializer.serializeWithType(held.value(), out, context, typeIds);
    }
  }

  private void writeKey(String key, JsonGenerator out, SerializationContext context) {
    HandedBack held = find(key);
    if (held == null) {
      out.writeName(key);
    } else {
      context
          .findKeySerializer(held.value().getClass(), null)
          .serialize(held.value(), out, context);
    }
  }

  private @Nullable HandedBack find(String text) {
    return text.startsWith(PLACEHOLDER)
        ? handedBack.get(Integer.parseInt(text.substring(PLACEHOLDER.length())))
        : null;
  }
}
