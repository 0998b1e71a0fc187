package dev.bytecodec.examples.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class MainTest {
  @Test
  @Timeout(120)
  void theDependencyAloneSwitchesTheService() throws Exception {
    assertThat(Main.run())
        .satisfiesExactly(
            reply -> assertThat(reply).isEqualTo("200 {\"total\":2.20}"),
            reply -> assertThat(reply).startsWith("400").contains("/0/quantity", "/0/sku"),
            reply -> assertThat(reply).startsWith("413"));
  }
}
