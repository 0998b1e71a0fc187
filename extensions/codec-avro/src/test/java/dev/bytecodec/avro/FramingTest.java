package dev.bytecodec.avro;

import static dev.bytecodec.avro.Fixtures.assertProblems;
import static dev.bytecodec.avro.Fixtures.hex;
import static dev.bytecodec.avro.Fixtures.record;
import static dev.bytecodec.avro.Fixtures.schema;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.spi.Format;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.junit.jupiter.api.Test;

/** Single objects, and the framing with a schema id. */
class FramingTest {
  record Tick(long n, @Default("x") String unit) {}

  private static final Schema OLD = schema(record("Tick", "n 'int'"));

  private static Codec<Tick> codec(Format format) {
    return Codecs.builder().format(format).build().get(Tick.class);
  }

  @Test
  void singleObjectsGoBothWays() throws IOException {
    Codec<Tick> codec = codec(Avro.singleObject());
    byte[] bytes = codec.encode(new Tick(7, "s"));
    assertThat(codec.decode(bytes)).isEqualTo(new Tick(7, "s"));
    assertThat(new BinaryMessageDecoder<>(GenericData.get(), Avro.schemaOf(codec)).decode(bytes))
        .hasToString("{\"n\": 7, \"unit\": \"s\"}");

    ByteBuffer old =
        new BinaryMessageEncoder<GenericRecord>(GenericData.get(), OLD)
            .encode(new GenericRecordBuilder(OLD).set("n", 3).build());
    Map<Long, Schema> store = Map.of(SchemaNormalization.parsingFingerprint64(OLD), OLD);
    assertThat(codec(Avro.singleObject(store::get)).decode(old)).isEqualTo(new Tick(3, "x"));
    assertThat(codec.tryDecode(old).problems())
        .map(Fixtures::place)
        .containsExactly("INVALID_VALUE $ 0");
  }

  @Test
  void anIdIsAskedForOnceInEachDirection() {
    List<Object> asked = new ArrayList<>();
    Codec<Tick> codec =
        codec(
            Avro.schemaIds(
                id -> asked.add(id) && id == 1 ? OLD : Avro.schemaOf(Tick.class),
                schema -> asked.add(schema.getName()) ? 0x01020304 : 0));
    for (int round = 0; round < 2; round++) {
      assertThat(codec.encode(new Tick(1, ""))).isEqualTo(hex("00 01020304 02 00"));
      assertThat(codec.decode(hex("00 01020304 02 00"))).isEqualTo(new Tick(1, ""));
      assertThat(codec.decode(hex("ff 00 00000001 06"), 1, 6)).isEqualTo(new Tick(3, "x"));
    }
    assertThat(asked).containsExactly("Tick", 0x01020304, 1);
  }

  @Test
  void onlySoManySchemasAreKept() {
    List<Integer> asked = new ArrayList<>();
    Codec<Tick> codec = codec(Avro.schemaIds(id -> asked.add(id) ? OLD : null));
    for (int i = 0; i < 2000; i++) {
      codec.decode(ByteBuffer.allocate(6).putInt(1, i % 1000));
    }
    assertThat(asked.size()).isGreaterThanOrEqualTo(2000 - 256);
  }

  @Test
  void aBadHeaderIsAProblemAndOffsetsCountIt() {
    Codec<Tick> codec = codec(Avro.schemaIds(Map.of(1, OLD)::get));
    assertProblems(codec, hex(""), "END_OF_INPUT $ 0");
    assertProblems(codec, hex("00 0000"), "END_OF_INPUT $ 0");
    assertProblems(codec, hex("7b7d"), "SYNTAX $ 0");
    assertProblems(codec, hex("00 00000001 80"), "END_OF_INPUT $.n 5");
    assertThat(assertProblems(codec, hex("00 00000009 02"), "INVALID_VALUE $ 0").get(0).message())
        .isEqualTo("the writer's schema is unknown: found the id 9");
    assertThatThrownBy(() -> codec.encode(new Tick(1, "")))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aRegistryThatFailsIsNoProblemOfTheMessage() {
    RuntimeException down = new IllegalStateException("down");
    Codec<Tick> codec =
        codec(
            Avro.schemaIds(
                id -> {
                  throw down;
                }));
    assertThatThrownBy(() -> codec.tryDecode(hex("00 00000001 02"))).isSameAs(down);
  }
}
