package dev.bytecodec.avro;

import static dev.bytecodec.avro.Fixtures.AVRO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.avro.annotation.AvroName;
import dev.bytecodec.avro.annotation.AvroTime;
import dev.bytecodec.value.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericEnumSymbol;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.util.RandomData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The test data that Avro's implementations share. */
class CorpusTest {
  private static Path path(String name) {
    String corpus = System.getProperty("corpus", "");
    assumeFalse(corpus.isEmpty(), "no -Dcorpus");
    return Path.of(corpus, "avro", name);
  }

  private static <T> List<T> read(Class<T> type, byte[] file) {
    return AvroFiles.read(AVRO.get(type), new ByteArrayInputStream(file)).toList();
  }

  record Weather(String station, long time, int temp) {}

  record Reading(@AvroTime(TimeUnit.MILLISECONDS) Instant time, double temp) {}

  @ParameterizedTest
  @ValueSource(strings = {"", "-deflate", "-snappy", "-zstd", "-sorted"})
  void theWeatherFiles(String kind) throws IOException {
    byte[] file = Files.readAllBytes(path("data/weather" + kind + ".avro"));
    List<Weather> expected =
        Files.readAllLines(path("data/weather.json")).stream()
            .map(Codecs.get(Weather.class)::decode)
            .toList();
    assertThat(read(Weather.class, file)).hasSize(5).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(read(Reading.class, file))
        .contains(new Reading(Instant.ofEpochMilli(-619506000000L), 22));
  }

  @AvroName("org.apache.avro.TestMessage")
  record Message(long id, String name, List<String> tags) {}

  @Test
  void theSingleObjectIsReadAndWrittenByteForByte() throws IOException {
    byte[] bytes = Files.readAllBytes(path("data/messageV1/test_message.bin"));
    Codec<Message> codec = Codecs.builder().format(Avro.singleObject()).build().get(Message.class);
    Message message = new Message(42, "Bill", List.of("dog_lover", "cat_hater"));
    assertThat(codec.decode(bytes)).isEqualTo(message);
    assertThat(codec.encode(message)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"simple", "withUnion"})
  void theOtherFiles(String name) throws IOException {
    assertReadAsByApacheAvro(Files.readAllBytes(path("data/schemas/" + name + "/data.avro")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"interop", "reserved", "FooBarSpecificRecord", "RecordWithRequiredFields"})
  void randomDataOfEachSchema(String name) throws IOException {
    Schema schema = new Schema.Parser().parse(path("schemas/" + name + ".avsc").toFile());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (var out = new DataFileWriter<>(new GenericDatumWriter<>()).create(schema, file)) {
      for (Object datum : new RandomData(schema, 50, 5L)) {
        out.append(datum);
      }
    }
    assertReadAsByApacheAvro(file.toByteArray());
  }

  private static void assertReadAsByApacheAvro(byte[] file) throws IOException {
    List<Value> expected = new ArrayList<>();
    try (var in =
        new DataFileStream<>(new ByteArrayInputStream(file), new GenericDatumReader<>())) {
      in.forEach(datum -> expected.add(Value.of(plain(datum))));
    }
    assertThat(read(Value.class, file)).isNotEmpty().isEqualTo(expected);
  }

  private static Object plain(Object datum) {
    Map<String, Object> entries = new HashMap<>();
    if (datum instanceof GenericRecord record) {
      record
          .getSchema()
          .getFields()
          .forEach(f -> entries.put(f.name(), plain(record.get(f.pos()))));
      return entries;
    } else if (datum instanceof Map<?, ?> map) {
      map.forEach((key, value) -> entries.put(key.toString(), plain(value)));
      return entries;
    } else if (datum instanceof List<?> list) {
      return list.stream().map(CorpusTest::plain).toList();
    } else if (datum instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(bytes);
      return bytes;
    } else if (datum instanceof GenericFixed fixed) {
      return fixed.bytes();
    } else if (datum instanceof Float single) {
      return single.doubleValue();
    }
    return datum instanceof CharSequence || datum instanceof GenericEnumSymbol<?>
        ? datum.toString()
        : datum;
  }
}
