package dev.bytecodec.avro.state;

import dev.bytecodec.Codec;
import dev.bytecodec.SeriesDecoder;
import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.read.AvroReader;
import dev.bytecodec.avro.read.Origin;
import dev.bytecodec.avro.wire.AvroFormat;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.avro.Schema;

/**
 * Works with schemas that were stored as text. No signature names a class of Apache Avro, so a
 * caller can be loaded without it.
 */
public final class StoredSchemas {
  private StoredSchemas() {}

  /** Returns the schema that a codec writes with. */
  public static String schemaOf(Codec<?> codec) {
    return AvroFormat.framingOf(codec).own().schema().toString();
  }

  /** Returns how many bytes a codec writes before each value. */
  public static int headerLength(Codec<?> codec) {
    return AvroFormat.framingOf(codec).headerLength();
  }

  /** Returns a decoder of documents in a stored schema. It passes over their headers. */
  public static <T> Function<byte[], T> decoder(Codec<T> codec, String schema, int headerLength) {
    Field root = AvroFormat.framingOf(codec).own().reading(parse(schema)).root;
    Origin origin = new Origin.Message(headerLength);
    return bytes ->
        new SeriesDecoder<>(codec)
            .decode(
                new AvroReader(root, bytes, headerLength, bytes.length, codec.limits(), origin),
                bytes.length);
  }

  /** Returns whether every value of one schema has the same bytes in a later one. */
  public static boolean keepsBytes(String stored, String current) {
    return keepsBytes(parse(stored), parse(current), new HashSet<>());
  }

  private static boolean keepsBytes(Schema stored, Schema current, Set<List<String>> seen) {
    if (stored.getType() != current.getType()
        || !stored.getObjectProps().equals(current.getObjectProps())) {
      return false;
    }
    return switch (stored.getType()) {
      case RECORD ->
          !seen.add(List.of(stored.getFullName(), current.getFullName()))
              || keepsFields(stored.getFields(), current.getFields(), seen);
      case UNION -> keepsBranches(stored.getTypes(), current.getTypes(), seen);
      case ENUM -> startsWith(current.getEnumSymbols(), stored.getEnumSymbols());
      case ARRAY -> keepsBytes(stored.getElementType(), current.getElementType(), seen);
      case MAP -> keepsBytes(stored.getValueType(), current.getValueType(), seen);
      default -> stored.equals(current);
    };
  }

  private static boolean keepsFields(
      List<Schema.Field> stored, List<Schema.Field> current, Set<List<String>> seen) {
    boolean same = stored.size() == current.size();
    for (int i = 0; same && i < stored.size(); i++) {
      same =
          stored.get(i).name().equals(current.get(i).name())
              && keepsBytes(stored.get(i).schema(), current.get(i).schema(), seen);
    }
    return same;
  }

  private static boolean keepsBranches(
      List<Schema> stored, List<Schema> current, Set<List<String>> seen) {
    boolean same = stored.size() <= current.size();
    for (int i = 0; same && i < stored.size(); i++) {
      same =
          stored.get(i).getName().equals(current.get(i).getName())
              && keepsBytes(stored.get(i), current.get(i), seen);
    }
    return same;
  }

  private static boolean startsWith(List<String> all, List<String> first) {
    return all.size() >= first.size() && all.subList(0, first.size()).equals(first);
  }

  private static Schema parse(String schema) {
    return new Schema.Parser().parse(schema);
  }
}
