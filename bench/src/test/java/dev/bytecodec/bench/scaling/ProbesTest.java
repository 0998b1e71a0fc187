package dev.bytecodec.bench.scaling;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class ProbesTest {
  @Test
  void everyProbeIsRightAtTenTimesItsSize() {
    for (Probe probe : Probes.all()) {
      assertThatCode(probe.at(10 * probe.size())::getAsBoolean)
          .as(probe.name())
          .doesNotThrowAnyException();
    }
  }

  @Test
  void aWrongResultStopsTheRun() {
    assertThatIllegalStateException()
        .isThrownBy(new Probe("short", 3, n -> "[]", json -> 2).at(3)::getAsBoolean)
        .withMessage("short gives 2 instead of 3");
  }
}
