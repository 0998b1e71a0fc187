package dev.bytecodec.bench.model;

import dev.bytecodec.value.Text;
import java.util.List;

/** {@link Order} with every string borrowed from the input. */
public record TextOrder(
    long id,
    Text reference,
    OrderStatus status,
    long createdAt,
    boolean express,
    Customer customer,
    Text currency,
    List<Item> items,
    double total) {
  /** Who placed the order. */
  public record Customer(int id, Text name, Text email, Text country) {}

  /** One line of the order. */
  public record Item(Text sku, int quantity, double price) {}
}
