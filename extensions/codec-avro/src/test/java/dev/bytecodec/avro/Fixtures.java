package dev.bytecodec.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.HexFormat;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;

/** Apache Avro as the other side, and the checks that the tests share. JSON has single quotes. */
final class Fixtures {
  static final CodecRegistry AVRO = Codecs.builder().format(Avro.format()).build();

  private Fixtures() {}

  static Schema schema(String json) {
    return new Schema.Parser().parse(json.replace('\'', '"'));
  }

  /** Returns a record of fields, each given as its name, a space and its type. */
  static String record(String name, String... fields) {
    StringBuilder json = new StringBuilder();
    for (String field : fields) {
      String[] parts = field.split(" ", 2);
      json.append(json.isEmpty() ? "" : ",");
      json.append("{'name':'").append(parts[0]).append("','type':").append(parts[1]).append('}');
    }
    return "{'type':'record','name':'" + name + "','fields':[" + json + "]}";
  }

  static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  static <T> Codec<T> reading(String writer, Class<T> type) {
    return Codecs.builder().format(Avro.writtenWith(schema(writer))).build().get(type);
  }

  /** Returns what Apache Avro writes for a value in Avro's JSON encoding. */
  static byte[] written(String writer, String json) {
    try {
      Schema schema = schema(writer);
      Object datum =
          new GenericDatumReader<>(schema)
              .read(null, DecoderFactory.get().jsonDecoder(schema, json.replace('\'', '"')));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Encoder out = EncoderFactory.get().directBinaryEncoder(bytes, null);
      new GenericDatumWriter<>(schema).write(datum, out);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> T resolve(String writer, String json, Class<T> type) {
    return reading(writer, type).decode(written(writer, json));
  }

  /** Returns what Apache Avro reads from all of the bytes. */
  static Object datum(Schema schema, byte[] bytes) {
    try {
      BinaryDecoder in = DecoderFactory.get().binaryDecoder(bytes, null);
      Object datum = new GenericDatumReader<>(schema).read(null, in);
      assertThat(in.isEnd()).isTrue();
      return datum;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks that Apache Avro can read each value, and that it comes back in every way. */
  @SafeVarargs
  static <T> void assertComeBack(Codec<T> codec, T... values) {
    Schema schema = Avro.schemaOf(codec);
    Codec<T> resolving =
        Codecs.builder()
            .format(Avro.writtenWith(schema))
            .build()
            .get((Type) codec.describe().root().javaClass());
    for (T value : values) {
      byte[] bytes = codec.encode(value);
      datum(schema, bytes);
      assertThat(codec.decode(bytes)).isEqualTo(value);
      assertThat(resolving.decode(bytes)).isEqualTo(value);
      assertThat(codec.encode(codec.fromValue(codec.toValue(value)))).isEqualTo(bytes);
    }
  }

  /** Checks each problem's kind, path and offset, and that {@code decode} throws one of them. */
  static List<Problem> assertProblems(Codec<?> codec, byte[] bytes, String... places) {
    List<Problem> problems = codec.tryDecode(bytes).problems();
    assertThat(problems.stream().map(Fixtures::place)).as("%s", problems).containsExactly(places);
    assertThat(problems)
        .containsAll(
            catchThrowableOfType(DecodeException.class, () -> codec.decode(bytes)).problems());
    return problems;
  }

  static String place(Problem problem) {
    return problem.kind() + " " + problem.path() + " " + problem.offset();
  }

  static <T> void assertUnwritable(Codec<T> codec, T value, String path, String words) {
    EncodeException refusal =
        catchThrowableOfType(EncodeException.class, () -> codec.encode(value));
    assertThat(refusal).hasMessageContaining(words);
    assertThat(refusal.path()).isEqualTo(path);
  }
}
