package dev.bytecodec.avro.schema;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Names;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.write.Trees;
import dev.bytecodec.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Spells the default of a field as a schema does, from the bytes that its omission is written as.
 */
final class Defaults {
  private final Decoder in;

  /** Avro before 1.12 takes a default to be of a union's first branch. */
  private boolean firstBranchesOnly = true;

  private Defaults(byte[] bytes) {
    this.in = DecoderFactory.get().binaryDecoder(bytes, null);
  }

  /** Returns the default, or null if the field has none that a schema can state. */
  static @Nullable Value of(Field field) {
    byte[] bytes = Trees.defaultOf(field);
    if (bytes == null) {
      return null;
    }
    try {
      Defaults defaults = new Defaults(bytes);
      Value value = defaults.read(field.type);
      return defaults.firstBranchesOnly ? value : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Value read(Node seen) throws IOException {
    Node type = seen.core();
    Value value = Value.of(readUnwrapped(type));
    return type.isWrapped() ? Value.object(Names.CONTENT, value) : value;
  }

  private @Nullable Object readUnwrapped(Node type) throws IOException {
    return switch (type.kind) {
      case BOOLEAN -> in.readBoolean();
      case INT, LONG, TIME -> in.readLong();
      case FLOAT -> Double.valueOf(Float.toString(in.readFloat()));
      case DOUBLE -> in.readDouble();
      case STRING -> in.readString();
      case BYTES, DECIMAL, BIG_DECIMAL -> ISO_8859_1.decode(in.readBytes(null)).toString();
      case ENUM -> type.symbols.get(in.readEnum());
      case ARRAY, MAP -> readItems(type);
      case UNION -> {
        int index = in.readIndex();
        firstBranchesOnly &= index == 0;
        yield read(type.branches[index]);
      }
      default -> type.name.isEmpty() ? null : readFields(type);
    };
  }

  private Object readFields(Node type) throws IOException {
    Map<String, Value> fields = new LinkedHashMap<>();
    for (Field field : type.storedFields()) {
      fields.put(field.name, read(field.type));
    }
    return fields;
  }

  private Object readItems(Node type) throws IOException {
    List<Value> elements = new ArrayList<>();
    Map<String, Value> entries = new LinkedHashMap<>();
    for (long count = in.readLong(); count > 0; count = count > 1 ? count - 1 : in.readLong()) {
      if (type.kind == Kind.MAP) {
        entries.put(in.readString(), read(type.start.type));
      } else {
        elements.add(read(type.start.type));
      }
    }
    return type.kind == Kind.MAP ? entries : elements;
  }
}
