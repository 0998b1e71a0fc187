package dev.bytecodec.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.bench.model.OrderStatus;
import java.util.List;

/** Makes the order messages. */
public final class OrderMessages extends ShopMessages {
  /** The JSON Pointer of the fault in each of the {@link #faulty} messages. */
  public static final String FAULT = "/items/0/quantity";

  private OrderMessages(Arrangement arrangement) {
    super(arrangement);
  }

  /** Returns minified messages with the keys in declared order. */
  public static List<byte[]> inOrder() {
    return arranged(Arrangement.DECLARED);
  }

  /** Returns the same values in any arrangement. */
  static List<byte[]> arranged(Arrangement arrangement) {
    return messages(new OrderMessages(arrangement)::order);
  }

  /** Returns the messages in order, as a pretty printer writes them. */
  static List<byte[]> indented() {
    return inOrder().stream().map(Whitespace::indent).toList();
  }

  /** Returns the messages in order, each with a word in place of its first quantity. */
  public static List<byte[]> faulty() {
    return inOrder().stream()
        .map(good -> new String(good, UTF_8).replaceFirst("(\"quantity\":)\\d+", "$1\"some\""))
        .map(bad -> bad.getBytes(UTF_8))
        .toList();
  }

  private String order() {
    Basket basket = basket();
    return object(
        member("id", id()),
        text("reference", "ORD-" + drawn(CAPITALS + DIGITS, 6, 12)),
        text("status", oneOf(List.of(OrderStatus.values())).name()),
        member("createdAt", millis()),
        member("express", values.nextInt(4) == 0),
        member("customer", customer()),
        text("currency", oneOf(CURRENCIES)),
        member("items", basket.items()),
        member("total", basket.total()));
  }
}
