package dev.bytecodec.avro;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bytecodec.Codec;
import dev.bytecodec.spi.Format;
import dev.bytecodec.tck.Peer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;

/**
 * Apache Avro with a registry of schemas. It writes a document with a schema that is made up for
 * that document alone, so every read is a resolution.
 */
final class AvroPeer implements Peer {
  private static final int HEADER = 5;

  private interface Content {
    void writeTo(Encoder out) throws IOException;
  }

  private record Datum(Schema schema, Content content) {}

  private final List<Schema> schemas = new CopyOnWriteArrayList<>();
  private int records;

  Format format() {
    return Avro.schemaIds(schemas::get, this::register);
  }

  private synchronized int register(Schema schema) {
    schemas.add(schema);
    return schemas.size() - 1;
  }

  @Override
  public synchronized byte[] write(String json, Codec<?> codec) throws IOException {
    try (JsonParser in = new JsonFactory().createParser(json)) {
      in.nextToken();
      Datum datum = datum(in);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bytes.write(ByteBuffer.allocate(HEADER).putInt(1, register(datum.schema())).array());
      datum.content().writeTo(EncoderFactory.get().directBinaryEncoder(bytes, null));
      return bytes.toByteArray();
    }
  }

  @Override
  public String read(byte[] document, Codec<?> codec) throws IOException {
    Object datum =
        new GenericDatumReader<>(schemas.get(ByteBuffer.wrap(document).getInt(1)))
            .read(
                null,
                DecoderFactory.get()
                    .binaryDecoder(document, HEADER, document.length - HEADER, null));
    return new ObjectMapper().readTree(GenericData.get().toString(datum)).toString();
  }

  private Datum datum(JsonParser in) throws IOException {
    JsonToken token = in.currentToken();
    String text = in.getText();
    return switch (token) {
      case START_ARRAY, START_OBJECT -> container(in, token == JsonToken.START_OBJECT);
      case VALUE_NUMBER_INT -> integer(in);
      case VALUE_NUMBER_FLOAT ->
          of(Schema.Type.DOUBLE, out -> out.writeDouble(Double.parseDouble(text)));
      case VALUE_TRUE, VALUE_FALSE ->
          of(Schema.Type.BOOLEAN, out -> out.writeBoolean(token == JsonToken.VALUE_TRUE));
      case VALUE_NULL -> of(Schema.Type.NULL, Encoder::writeNull);
      default -> of(Schema.Type.STRING, out -> out.writeString(text));
    };
  }

  private static Datum of(Schema.Type type, Content content) {
    return new Datum(Schema.create(type), content);
  }

  private static Datum integer(JsonParser in) throws IOException {
    if (in.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
      byte[] digits = in.getBigIntegerValue().toByteArray();
      Schema decimal =
          LogicalTypes.decimal(in.getTextLength()).addToSchema(Schema.create(Schema.Type.BYTES));
      return new Datum(decimal, out -> out.writeBytes(digits));
    }
    long value = in.getLongValue();
    return of(
        value == (int) value ? Schema.Type.INT : Schema.Type.LONG, out -> out.writeLong(value));
  }

  /** An object is a record if its keys can be the names of fields, and else a map. */
  private Datum container(JsonParser in, boolean object) throws IOException {
    List<String> keys = new ArrayList<>();
    List<Datum> items = new ArrayList<>();
    while (!in.nextToken().isStructEnd()) {
      if (object) {
        keys.add(in.currentName());
        in.nextToken();
      }
      items.add(datum(in));
    }
    boolean named =
        Set.copyOf(keys).size() == keys.size()
            && keys.stream().allMatch(key -> key.matches("[a-zA-Z]\\w*"));
    return object && named ? record(keys, items) : repeated(keys, items);
  }

  private Datum record(List<String> keys, List<Datum> items) {
    List<Schema.Field> fields = new ArrayList<>();
    keys.forEach(key -> fields.add(new Schema.Field(key, items.get(fields.size()).schema())));
    return new Datum(
        Schema.createRecord("R" + records++, null, null, false, fields),
        out -> {
          for (Datum item : items) {
            item.content().writeTo(out);
          }
        });
  }

  private static Datum repeated(List<String> keys, List<Datum> items) {
    List<Schema> types = items.stream().map(Datum::schema).distinct().toList();
    Schema union = Schema.createUnion(types);
    return new Datum(
        keys.isEmpty() ? Schema.createArray(union) : Schema.createMap(union),
        out -> {
          out.setItemCount(items.size());
          for (int i = 0; i < items.size(); i++) {
            if (!keys.isEmpty()) {
              out.writeString(keys.get(i));
            }
            out.writeIndex(union.getIndexNamed(items.get(i).schema().getFullName()));
            items.get(i).content().writeTo(out);
          }
          out.writeArrayEnd();
        });
  }
}
