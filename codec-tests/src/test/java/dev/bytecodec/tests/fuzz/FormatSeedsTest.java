package dev.bytecodec.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays the seeds of the formats beside JSON, and seeded changes to them, without the fuzzer. */
class FormatSeedsTest {
  @ParameterizedTest
  @EnumSource(BinaryTarget.class)
  void everyTargetKeepsItsLaws(BinaryTarget target) throws IOException {
    replay(target.seeds(), target::check, 10);
  }

  @ParameterizedTest
  @EnumSource(TextTarget.class)
  void soDoesEveryTextTarget(TextTarget target) throws IOException {
    replay(target.seeds(), target::check, 10);
  }

  @Test
  void allocationOutOfProportionBreaksALaw() {
    List<byte[]> kept = new ArrayList<>();
    assertThatThrownBy(() -> Proportion.check(new byte[100], 0, () -> kept.add(new byte[3 << 20])))
        .hasMessageContaining("allocation is in proportion");
  }

  @Test
  void soDoesAvro() {
    AvroTarget target = new AvroTarget();
    replay(target.seeds(), target::check, 50);
  }

  @Test
  void avroRefusesToWriteATreeWithARepeatedKey() {
    Value tree = Codecs.get(Value.class).decode("{\"a\":1,\"a\":2}");
    Codec<Value> avro = Codecs.builder().format(Avro.format()).build().get(Value.class);
    assertThatThrownBy(() -> avro.encode(tree))
        .isInstanceOf(EncodeException.class)
        .hasMessage("$.a: a key is given twice");
  }

  private static void replay(List<byte[]> seeds, Predicate<byte[]> target, int rounds) {
    assertThat(target.test(seeds.get(0))).as("the sample is accepted").isTrue();
    Random random = new Random(5);
    for (byte[] seed : seeds) {
      var unused = target.test(seed);
      for (int round = 0; round < rounds; round++) {
        byte[] changed = seed.clone();
        changed[random.nextInt(changed.length)] = (byte) random.nextInt();
        unused = target.test(changed);
      }
    }
  }
}
