package dev.bytecodec.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.bench.check.Reference;
import dev.bytecodec.bench.model.Order;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkloadTest {
  @Test
  void ordersAreAbout350BytesAndVary() {
    List<byte[]> messages = OrderMessages.inOrder();
    assertThat(messages.stream().mapToInt(m -> m.length).average().orElseThrow())
        .isBetween(335.0, 365.0);
    assertThat(messages.stream().map(m -> m.length).distinct()).hasSizeGreaterThan(100);
  }

  @Test
  void shufflingChangesTheLayoutAndKeepsTheValues() throws IOException {
    List<byte[]> inOrder = OrderMessages.inOrder();
    List<byte[]> shuffled = OrderMessages.shuffled();
    assertThat(shuffled).hasSameSizeAs(inOrder);
    for (int i = 0; i < inOrder.size(); i++) {
      assertThat(shuffled.get(i)).isNotEqualTo(inOrder.get(i));
      assertThat(Reference.read(shuffled.get(i), Order.class))
          .isEqualTo(Reference.read(inOrder.get(i), Order.class));
    }
  }

  @Test
  void minifyingTouchesNoToken() {
    byte[] spaced = "{ \"a \\\" b\" :\t[ 1.50E+1 ,\r\n \"\\\\\" , \" é\" ] }".getBytes(UTF_8);
    assertThat(Minifier.minify(spaced))
        .asString(UTF_8)
        .isEqualTo("{\"a \\\" b\":[1.50E+1,\"\\\\\",\" é\"]}");
  }
}
