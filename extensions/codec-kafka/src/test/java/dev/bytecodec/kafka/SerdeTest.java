package dev.bytecodec.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.value.Text;
import java.nio.ByteBuffer;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.junit.jupiter.api.Test;

class SerdeTest {
  private static final Headers NONE = new RecordHeaders();

  private final CodecSerde<Item> serde = new CodecSerde<>(Codecs.get(Item.class));

  sealed interface Shape {}

  record Circle(int radius) implements Shape {}

  /** The text in the middle of a larger array, as a fetched record is. */
  private static ByteBuffer within(String text) {
    byte[] all = ("xxxx" + text + "yy").getBytes(UTF_8);
    return ByteBuffer.wrap(all).position(2).slice().position(2).limit(all.length - 4);
  }

  private static List<ByteBuffer> buffers(String text) {
    ByteBuffer direct = ByteBuffer.allocateDirect(99).put(text.getBytes(UTF_8)).flip();
    return List.of(within(text), within(text).asReadOnlyBuffer(), direct);
  }

  @Test
  void tombstonesPassAsNull() {
    for (Serde<?> each : List.of(serde, serde.results())) {
      assertThat(each.serializer().serialize("t", null)).isNull();
      assertThat(each.deserializer().deserialize("t", null)).isNull();
      assertThat(each.deserializer().deserialize("t", NONE, (ByteBuffer) null)).isNull();
    }
  }

  @Test
  void anEmptyRecordAndTheDocumentNullAreNoTombstones() {
    for (String text : List.of("", "null")) {
      assertThatThrownBy(() -> serde.deserializer().deserialize("t", text.getBytes(UTF_8)))
          .isInstanceOf(SerializationException.class);
    }
  }

  @Test
  void readsAnyBufferWithoutMovingIt() {
    for (ByteBuffer buffer : buffers(Item.JSON)) {
      assertThat(serde.deserializer().deserialize("t", NONE, buffer)).isEqualTo(Item.ONE);
      assertThat(buffer.remaining()).isEqualTo(Item.JSON.length());
    }
  }

  @Test
  void readsAHeapBufferInPlace() {
    ByteBuffer buffer = within("\"abc\"");
    Text text = new CodecDeserializer<>(Codecs.get(Text.class)).deserialize("t", NONE, buffer);
    buffer.put(buffer.position() + 1, (byte) 'X');
    assertThat(text.toString()).isEqualTo("Xbc");
  }

  @Test
  void aFailedResultHasEveryProblemAndExactlyItsBytes() {
    Deserializer<Result<Item>> results = new ResultDeserializer<>(Codecs.get(Item.class));
    for (ByteBuffer buffer : buffers(Item.TWO_PROBLEMS)) {
      Result<Item> result = results.deserialize("t", NONE, buffer);
      assertThat(result.problems()).map(Problem::path).containsExactly("$.quantity", "$.sku");
      assertThat(result.input()).asString(UTF_8).isEqualTo(Item.TWO_PROBLEMS);
      assertThat(buffer.remaining()).isEqualTo(Item.TWO_PROBLEMS.length());
    }
    byte[] reused = Item.TWO_PROBLEMS.getBytes(UTF_8);
    Result<Item> result = results.deserialize("t", reused);
    Arrays.fill(reused, (byte) 0);
    assertThat(result.input()).asString(UTF_8).isEqualTo(Item.TWO_PROBLEMS);
  }

  @Test
  void writesAGoodResultAsItsValue() {
    assertThat(serde.results().serializer().serialize("t", Result.ok(Item.ONE)))
        .asString(UTF_8)
        .isEqualTo(Item.JSON);
  }

  @Test
  void anUnwritableValueIsKafkasException() {
    assertThatThrownBy(() -> serde.serializer().serialize("t", new Item(null, 1)))
        .isInstanceOf(SerializationException.class)
        .hasCauseInstanceOf(EncodeException.class)
        .hasMessageContaining("$.sku")
        .satisfies(e -> assertThat(CodecDeserializer.problemsOf(e)).isEmpty());
  }

  @Test
  void withoutATypeWritesEachValueAsItsClassUnlessThatWouldLoseItsForm() {
    CodecSerializer<Object> serializer = new CodecSerializer<>();
    serializer.configure(Map.of(), false);
    assertThat(serializer.serialize("t", Item.ONE)).asString(UTF_8).isEqualTo(Item.JSON);
    assertThat(serializer.serialize("t", "a")).asString(UTF_8).isEqualTo("\"a\"");
    assertThat(serializer.serialize("t", DayOfWeek.MONDAY)).asString(UTF_8).isEqualTo("\"MONDAY\"");
    for (Object value : List.of(new Circle(1), new ArrayList<Shape>())) {
      assertThatThrownBy(() -> serializer.serialize("t", value))
          .isInstanceOf(SerializationException.class)
          .hasMessageContaining("set bytecodec.value.type");
    }
  }

  @Test
  void aCodecGivenInCodeOutlastsConfiguringAndClosing() {
    serde.configure(Map.of("bytecodec.value.type", "String"), false);
    serde.serializer().configure(Map.of(), false);
    serde.close();
    assertThat(serde.deserializer().deserialize("t", serde.serializer().serialize("t", Item.ONE)))
        .isEqualTo(Item.ONE);
  }

  @Test
  void saysWhenItWasNeverConfigured() {
    assertThatThrownBy(() -> new ResultDeserializer<>().deserialize("t", new byte[1]))
        .hasMessageContaining("pass one to the constructor, or call configure");
  }
}
