package dev.bytecodec.bench.fork;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.bench.model.OrderStatus;
import org.junit.jupiter.api.Test;

class ResultSizeTest {
  private record Pair(Object left, Object right) {}

  @Test
  void countsHeadersAndPaddingButNoConstant() throws IllegalAccessException {
    byte[] shared = new byte[1000];
    Pair first = new Pair(shared, new Object[] {new double[2], OrderStatus.NEW, null});
    Pair second = new Pair(shared, new Object[] {new double[2], OrderStatus.PAID, null});
    assertThat(ResultSize.of(first, second)).isEqualTo(24 + 32 + 32);
    assertThat(ResultSize.of(new byte[9], new byte[9])).isEqualTo(32);
  }
}
