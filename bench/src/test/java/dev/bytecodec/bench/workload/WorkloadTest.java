package dev.bytecodec.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.bench.model.Order;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkloadTest {
  @Test
  void ordersAreAbout350BytesAndVary() {
    List<byte[]> messages = OrderMessages.inOrder();
    assertThat(messages.stream().mapToInt(m -> m.length).average().orElseThrow())
        .isBetween(335.0, 365.0);
    assertThat(messages.stream().map(m -> m.length).distinct()).hasSizeGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"order-shuffled", "order-sorted", "order-indented", "order-unknown"})
  void aLayoutChangesTheTextAndKeepsTheValues(String name) {
    Codec<Order> codec = Codecs.get(Order.class);
    List<byte[]> inOrder = OrderMessages.inOrder();
    List<byte[]> laidOut = Workload.named(name, null).messages().get();
    assertThat(laidOut).hasSameSizeAs(inOrder);
    for (int i = 0; i < inOrder.size(); i += 16) {
      assertThat(laidOut.get(i)).isNotEqualTo(inOrder.get(i));
      assertThat(codec.decode(laidOut.get(i))).isEqualTo(codec.decode(inOrder.get(i)));
    }
  }

  @Test
  void halfOfTheKeysAreUnknown() throws IOException {
    JsonNode order =
        new JsonMapper().readTree(OrderMessages.arranged(Arrangement.HALF_UNKNOWN).get(0));
    assertThat(List.of(order.size(), order.at("/customer").size(), order.at("/items/0").size()))
        .containsExactly(2 * 9, 2 * 4, 2 * 3);
  }

  @Test
  void thereAreFiftyTypes() {
    assertThat(ServiceMessages.TYPES).hasSize(50).doesNotHaveDuplicates();
  }

  @Test
  void indentingTouchesNoToken() {
    assertThat(Whitespace.indent("{\"a:{\":[1,2]}".getBytes(UTF_8)))
        .asString(UTF_8)
        .isEqualTo("{\n  \"a:{\": [\n    1,\n    2\n  ]\n}");
  }

  @Test
  void minifyingTouchesNoToken() {
    byte[] spaced = "{ \"a \\\" b\" :\t[ 1.50E+1 ,\r\n \"\\\\\" , \" é\" ] }".getBytes(UTF_8);
    assertThat(Whitespace.minify(spaced))
        .asString(UTF_8)
        .isEqualTo("{\"a \\\" b\":[1.50E+1,\"\\\\\",\" é\"]}");
  }
}
