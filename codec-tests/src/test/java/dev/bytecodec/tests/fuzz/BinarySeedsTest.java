package dev.bytecodec.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays the seeds of the binary targets, and seeded changes to them, without the fuzzer. */
class BinarySeedsTest {
  @ParameterizedTest
  @EnumSource(BinaryTarget.class)
  void everyTargetKeepsItsLaws(BinaryTarget target) throws IOException {
    List<byte[]> seeds = target.seeds();
    assertThat(target.check(seeds.get(0))).as("the sample is accepted").isTrue();
    Random random = new Random(5);
    for (byte[] seed : seeds) {
      target.check(seed);
      for (int round = 0; round < 10; round++) {
        byte[] changed = seed.clone();
        changed[random.nextInt(changed.length)] = (byte) random.nextInt();
        target.check(changed);
      }
    }
  }
}
