package dev.bytecodec.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.bench.model.OrderStatus;
import java.util.List;

/** Makes the order messages. */
public final class OrderMessages extends ShopMessages {
  /** The JSON Pointer of the fault in each of the {@link #faulty} messages. */
  public static final String FAULT = "/items/0/quantity";

  private OrderMessages(boolean shuffle) {
    super(shuffle);
  }

  /** Returns minified messages with the keys in declared order. */
  public static List<byte[]> inOrder() {
    return messages(new OrderMessages(false)::order);
  }

  /** Returns the same values, with the keys of each object in an order of their own. */
  static List<byte[]> shuffled() {
    return messages(new OrderMessages(true)::order);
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
