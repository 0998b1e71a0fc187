package dev.bytecodec.bench.handwritten;

import dev.bytecodec.bench.model.Order;
import dev.bytecodec.bench.model.Order.Customer;
import dev.bytecodec.bench.model.Order.Item;
import dev.bytecodec.bench.model.OrderStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decodes an order from UTF-8 JSON, checking every byte. Each object is read in a straight line, on
 * the guess that it is minified and in declared order. Where the guess fails, {@link AnyLayout}
 * reads that object again. It keeps its buffer between calls, so it serves one thread.
 */
public final class OrderDecoder {
  private static final OrderStatus[] STATUSES = OrderStatus.values();
  private static final Names STATUS_NAMES =
      new Names(false, Arrays.stream(STATUSES).map(OrderStatus::name).toList());

  private final Cursor in = new Cursor();

  /**
   * Returns the order that is the whole of the message. Unknown keys are skipped.
   *
   * @throws IllegalArgumentException if it is not valid JSON, or a field is missing, repeated, null
   *     or of the wrong type
   */
  public Order decode(byte[] message) {
    in.start(message);
    Order order = readOrder(in);
    in.peek();
    if (in.at != message.length) {
      throw in.refuse("Text after the order");
    }
    return order;
  }

  private static Order readOrder(Cursor in) {
    int start = in.at;
    if (!in.take(Layout.ID)) {
      return AnyLayout.readOrder(in, start);
    }
    long id = Numbers.readLong(in);
    if (!in.take(Layout.REFERENCE)) {
      return AnyLayout.readOrder(in, start);
    }
    String reference = Strings.readRest(in);
    if (!in.take(Layout.STATUS)) {
      return AnyLayout.readOrder(in, start);
    }
    OrderStatus status = readStatus(in);
    if (!in.take(Layout.CREATED_AT)) {
      return AnyLayout.readOrder(in, start);
    }
    long createdAt = Numbers.readLong(in);
    if (!in.take(Layout.EXPRESS)) {
      return AnyLayout.readOrder(in, start);
    }
    boolean express = in.readBoolean();
    if (!in.take(Layout.CUSTOMER)) {
      return AnyLayout.readOrder(in, start);
    }
    Customer customer = readCustomer(in);
    if (!in.take(Layout.CURRENCY)) {
      return AnyLayout.readOrder(in, start);
    }
    String currency = Strings.readRest(in);
    if (!in.take(Layout.ITEMS)) {
      return AnyLayout.readOrder(in, start);
    }
    List<Item> items = readItems(in);
    if (!in.take(Layout.TOTAL)) {
      return AnyLayout.readOrder(in, start);
    }
    double total = Numbers.readDouble(in);
    return in.take('}')
        ? new Order(id, reference, status, createdAt, express, customer, currency, items, total)
        : AnyLayout.readOrder(in, start);
  }

  static Customer readCustomer(Cursor in) {
    int start = in.at;
    if (!in.take(Layout.ID)) {
      return AnyLayout.readCustomer(in, start);
    }
    int id = Numbers.readInt(in);
    if (!in.take(Layout.NAME)) {
      return AnyLayout.readCustomer(in, start);
    }
    String name = Strings.readRest(in);
    if (!in.take(Layout.EMAIL)) {
      return AnyLayout.readCustomer(in, start);
    }
    String email = Strings.readRest(in);
    if (!in.take(Layout.COUNTRY)) {
      return AnyLayout.readCustomer(in, start);
    }
    String country = Strings.readRest(in);
    return in.take('}')
        ? new Customer(id, name, email, country)
        : AnyLayout.readCustomer(in, start);
  }

  private static Item readItem(Cursor in) {
    int start = in.at;
    if (!in.take(Layout.SKU)) {
      return AnyLayout.readItem(in, start);
    }
    String sku = Strings.readRest(in);
    if (!in.take(Layout.QUANTITY)) {
      return AnyLayout.readItem(in, start);
    }
    int quantity = Numbers.readInt(in);
    if (!in.take(Layout.PRICE)) {
      return AnyLayout.readItem(in, start);
    }
    double price = Numbers.readDouble(in);
    return in.take('}') ? new Item(sku, quantity, price) : AnyLayout.readItem(in, start);
  }

  static List<Item> readItems(Cursor in) {
    in.expect('[');
    // A list that is given its room at once is spared the call that grows it on the first add.
    List<Item> items = new ArrayList<>(4);
    if (!in.take(']')) {
      do {
        items.add(readItem(in));
      } while (in.more(']'));
    }
    return items;
  }

  static OrderStatus readStatus(Cursor in) {
    int index = STATUS_NAMES.read(in);
    if (index < 0) {
      throw in.refuse("Unknown status");
    }
    return STATUSES[index];
  }
}
