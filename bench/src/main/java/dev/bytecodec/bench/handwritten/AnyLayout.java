package dev.bytecodec.bench.handwritten;

import static java.util.Objects.requireNonNull;

import dev.bytecodec.bench.model.Order;
import dev.bytecodec.bench.model.Order.Customer;
import dev.bytecodec.bench.model.Order.Item;
import dev.bytecodec.bench.model.OrderStatus;
import java.util.List;

/** Reads the objects of an order with their keys in any order, spaced, escaped or unknown. */
final class AnyLayout {
  private static final Names ORDER_KEYS =
      new Names(
          true,
          List.of(
              "id",
              "reference",
              "status",
              "createdAt",
              "express",
              "customer",
              "currency",
              "items",
              "total"));
  private static final Names CUSTOMER_KEYS =
      new Names(true, List.of("id", "name", "email", "country"));
  private static final Names ITEM_KEYS = new Names(true, List.of("sku", "quantity", "price"));

  private AnyLayout() {}

  static Order readOrder(Cursor in, int start) {
    long id = 0;
    String reference = null;
    OrderStatus status = null;
    long createdAt = 0;
    boolean express = false;
    Customer customer = null;
    String currency = null;
    List<Item> items = null;
    double total = 0;
    int seen = 0;
    in.at = start;
    in.expect('{');
    do {
      int key = ORDER_KEYS.readUnseen(in, seen);
      seen |= Names.bit(key);
      switch (key) {
        case 0 -> id = Numbers.readLong(in);
        case 1 -> reference = Strings.read(in);
        case 2 -> status = OrderDecoder.readStatus(in);
        case 3 -> createdAt = Numbers.readLong(in);
        case 4 -> express = in.readBoolean();
        case 5 -> customer = OrderDecoder.readCustomer(in);
        case 6 -> currency = Strings.read(in);
        case 7 -> items = OrderDecoder.readItems(in);
        case 8 -> total = Numbers.readDouble(in);
        default -> Skipper.skip(in);
      }
    } while (in.more('}'));
    ORDER_KEYS.requireAll(in, seen);
    return new Order(
        id,
        requireNonNull(reference),
        requireNonNull(status),
        createdAt,
        express,
        requireNonNull(customer),
        requireNonNull(currency),
        requireNonNull(items),
        total);
  }

  static Customer readCustomer(Cursor in, int start) {
    int id = 0;
    String name = null;
    String email = null;
    String country = null;
    int seen = 0;
    in.at = start;
    in.expect('{');
    do {
      int key = CUSTOMER_KEYS.readUnseen(in, seen);
      seen |= Names.bit(key);
      switch (key) {
        case 0 -> id = Numbers.readInt(in);
        case 1 -> name = Strings.read(in);
        case 2 -> email = Strings.read(in);
        case 3 -> country = Strings.read(in);
        default -> Skipper.skip(in);
      }
    } while (in.more('}'));
    CUSTOMER_KEYS.requireAll(in, seen);
    return new Customer(id, requireNonNull(name), requireNonNull(email), requireNonNull(country));
  }

  static Item readItem(Cursor in, int start) {
    String sku = null;
    int quantity = 0;
    double price = 0;
    int seen = 0;
    in.at = start;
    in.expect('{');
    do {
      int key = ITEM_KEYS.readUnseen(in, seen);
      seen |= Names.bit(key);
      switch (key) {
        case 0 -> sku = Strings.read(in);
        case 1 -> quantity = Numbers.readInt(in);
        case 2 -> price = Numbers.readDouble(in);
        default -> Skipper.skip(in);
      }
    } while (in.more('}'));
    ITEM_KEYS.requireAll(in, seen);
    return new Item(requireNonNull(sku), quantity, price);
  }
}
