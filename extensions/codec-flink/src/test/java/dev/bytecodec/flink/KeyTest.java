package dev.bytecodec.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.TypeRef;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.apache.flink.api.common.InvalidProgramException;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.co.CoMapFunction;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.junit.jupiter.api.Test;

class KeyTest {
  private final StreamExecutionEnvironment env = new StreamExecutionEnvironment();

  static final class Plain {
    public String name = "";
  }

  private <K> KeyedStream<Long, K> keyed(TypeInformation<K> key) {
    return env.fromSequence(1, 4).keyBy(number -> null, key);
  }

  private StreamGraph sumBy(TypeInformation<?> key) {
    StreamExecutionEnvironment fresh = new StreamExecutionEnvironment();
    fresh.fromSequence(1, 4).keyBy(number -> null, key).reduce(Long::sum);
    return fresh.getStreamGraph();
  }

  private void assertRefused(TypeInformation<?> key, String reason) {
    assertThatThrownBy(() -> sumBy(key))
        .isInstanceOf(InvalidProgramException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aClassWithoutHashCodeIsRefusedWhereverItStandsInAKey() {
    record Holder(Optional<List<Plain>> all) {}
    CodecTypeInfo<Plain> plain = CodecTypeInfo.of(Plain.class);
    assertRefused(plain, "key is Plain, which lacks hashCode or equals");
    assertRefused(Types.TUPLE(Types.INT, plain), "key is Plain");
    assertRefused(CodecTypeInfo.of(Holder.class), "key.all[*][*] is Plain");
  }

  @Test
  void anOperatorWithTwoInputsIsCheckedToo() {
    CodecTypeInfo<Plain> plain = CodecTypeInfo.of(Plain.class);
    keyed(plain).connect(keyed(plain)).map(new Either());
    assertThatThrownBy(env::getStreamGraph).hasMessageContaining("key is Plain");
  }

  private static final class Either implements CoMapFunction<Long, Long, Long> {
    @Override
    public Long map1(Long value) {
      return value;
    }

    @Override
    public Long map2(Long value) {
      return value;
    }
  }

  sealed interface Id {
    record Named(String name) implements Id {}

    @SuppressWarnings("ArrayRecordComponent")
    record Raw(byte[] bytes) implements Id {}
  }

  record Box<T>(T content) {}

  @Test
  void arraysAndEnumsInARecordAreRefused() {
    record Slot(String room, DayOfWeek day) {}
    assertRefused(CodecTypeInfo.of(Id.class), "key.bytes is byte[]");
    assertRefused(CodecTypeInfo.of(Slot.class), "key.day is DayOfWeek, an enum");
    assertRefused(CodecTypeInfo.of(new TypeRef<Box<DayOfWeek>>() {}), "an enum");
  }

  static final class Careless {
    public Plain plain = new Plain();

    @Override
    public boolean equals(Object other) {
      return other instanceof Careless that && plain.name.equals(that.plain.name);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(plain);
    }
  }

  @Test
  void aHandwrittenHashCodeIsTriedOut() {
    assertRefused(CodecTypeInfo.of(Careless.class), "two copies of one key");
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Careful(byte[] bytes, DayOfWeek day) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Careful that && Arrays.equals(bytes, that.bytes) && day == that.day;
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(bytes) + day.name().hashCode();
    }
  }

  @SuppressWarnings("UnusedTypeParameter")
  record Marked<T>(long id) {}

  @Test
  void soundKeysAreAccepted() {
    record Rich(UUID id, Instant at, Optional<Rich> parent, List<String> path, Marked<Plain> of) {}
    assertThat(sumBy(CodecTypeInfo.of(Rich.class)).getStreamNodes()).hasSize(2);
    assertThat(sumBy(CodecTypeInfo.of(Careful.class)).getStreamNodes()).hasSize(2);
  }

  @Test
  void theElementsOfAKeyedStreamNeedNoHashCode() {
    env.fromSequence(1, 4)
        .map(number -> new Plain(), CodecTypeInfo.of(Plain.class))
        .keyBy(plain -> plain.name, Types.STRING)
        .reduce((a, b) -> b)
        .keyBy(plain -> plain.name, Types.STRING)
        .countWindow(2)
        .reduce((a, b) -> b);
    assertThat(env.getStreamGraph().getStreamNodes()).hasSize(4);
  }
}
