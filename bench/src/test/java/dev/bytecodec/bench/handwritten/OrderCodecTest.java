package dev.bytecodec.bench.handwritten;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bytecodec.bench.check.Reference;
import dev.bytecodec.bench.model.Order;
import dev.bytecodec.bench.model.OrderStatus;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The handwritten codec on orders that the workloads do not contain. */
class OrderCodecTest {
  private static final String ORDER =
      """
      {"id":1234567890123,"reference":"R-1","status":"PAID","createdAt":17,"express":true,\
      "customer":{"id":7,"name":"Ada","email":"a@example.com","country":"GB"},"currency":"GBP",\
      "items":[{"sku":"A","quantity":2,"price":1.25}],"total":2.5}""";

  private static final List<OrderStatus> STATUSES = List.of(OrderStatus.values());

  private final OrderDecoder decoder = new OrderDecoder();
  private final OrderEncoder encoder = new OrderEncoder();
  private final Random random = new Random(1);

  @Test
  void randomOrdersGoBothWays() throws IOException {
    for (int i = 0; i < 2_000; i++) {
      Order order = randomOrder();
      byte[] json = encoder.encode(order);
      assertThat(Reference.read(json, Order.class)).isEqualTo(order);
      assertThat(decoder.decode(json)).isEqualTo(order);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        ":| :\t",
        ",| , ",
        "{| { ",
        "}| } ",
        "[|[ ",
        "\"id\"|\"\\u0069d\"",
        "PAID|P\\u0041ID",
        "Ada|\\u0041da",
        ":17|:1.7e1",
        ":2,|:2.0,",
        "1.25|125E-2",
        "\"total\"|\"totals\":[{\"a\":null},-1e9,\"\\n\",false,{}],\"total\""
      })
  void otherLayoutsGiveTheSameOrder(String from, String to) throws IOException {
    assertThat(decoder.decode(ORDER.replace(from, to).getBytes(UTF_8)))
        .isEqualTo(Reference.read(ORDER.getBytes(UTF_8), Order.class));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ":7,|:3000000000,",
        ":7,|:7.5,",
        ":7,|:07,",
        ":17|:017",
        "1.25|1.",
        "1.25|01.25",
        "1.25|1e999",
        "PAID|PAIN",
        "true|null",
        "Ada|A\ta",
        "Ada|A\\xa",
        "Ada|AÃ(a",
        "\"sku\":\"A\",|''",
        "\"sku\"|\"sku\":\"B\",\"sku\"",
        "\"total\"|\"x\":[1,],\"total\"",
        "2.5}|2.5}}"
      })
  void badOrdersAreRefused(String from, String to) {
    byte[] bad = ORDER.replace(from, to).getBytes(ISO_8859_1);
    assertThatIllegalArgumentException().isThrownBy(() -> decoder.decode(bad));
  }

  @Test
  void everyTruncationIsRefused() {
    byte[] whole = ORDER.replace("Ada", "\\u0041é").getBytes(UTF_8);
    for (int length = 0; length < whole.length; length++) {
      // Leaves the rest of the message in the decoder's buffer, where it must have no effect.
      assertThat(decoder.decode(whole).customer().name()).isEqualTo("Aé");
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatIllegalArgumentException().isThrownBy(() -> decoder.decode(cut));
    }
  }

  private Order randomOrder() {
    List<Order.Item> items =
        Stream.generate(() -> new Order.Item(text(), (int) whole(), amount()))
            .limit(random.nextInt(6))
            .toList();
    return new Order(
        whole(),
        text(),
        STATUSES.get(random.nextInt(STATUSES.size())),
        whole(),
        random.nextBoolean(),
        new Order.Customer((int) whole(), text(), text(), text()),
        text(),
        items,
        amount());
  }

  private long whole() {
    return random.nextLong() >> random.nextInt(Long.SIZE);
  }

  private double amount() {
    return random.nextBoolean()
        ? (double) whole() / Math.pow(10, random.nextInt(9))
        : Math.scalb(random.nextGaussian(), random.nextInt(-1_070, 1_000));
  }

  private String text() {
    int[] limits = {0x80, 0x100, 0x10000, Character.MAX_CODE_POINT};
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(30); left > 0; left--) {
      text.appendCodePoint(
          random.nextInt(10) > 0
              ? random.nextInt(' ', 0x7F)
              : random.nextInt(limits[random.nextInt(limits.length)]));
    }
    return text.toString();
  }
}
