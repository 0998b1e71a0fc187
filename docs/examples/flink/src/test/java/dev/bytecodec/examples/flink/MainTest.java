package dev.bytecodec.examples.flink;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class MainTest {
  @Test
  @Timeout(180)
  void keepsTheLargestOrdersAndReportsTheBadOne() throws Exception {
    assertThat(Main.run())
        .satisfiesExactly(
            line -> assertThat(line).contains("largest", "A-1", "\"quantity\":5", "4242"),
            line -> assertThat(line).contains("largest", "B-7", "2026-03-01"),
            line -> assertThat(line).contains("rejected", "2.5", "$.quantity", "$.payment"));
  }
}
