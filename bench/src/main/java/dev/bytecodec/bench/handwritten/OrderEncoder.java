package dev.bytecodec.bench.handwritten;

import dev.bytecodec.bench.model.Order;
import dev.bytecodec.bench.model.Order.Customer;
import dev.bytecodec.bench.model.Order.Item;
import dev.bytecodec.bench.model.OrderStatus;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.number.FloatPrinter;
import dev.bytecodec.internal.number.IntegerPrinter;
import java.util.Arrays;
import java.util.List;

/**
 * Encodes orders as minified UTF-8 JSON. It makes room once per object and then writes in a
 * straight line. It keeps its buffer between calls, so it serves one thread.
 */
public final class OrderEncoder {
  /** Room for everything in an order but its items and the text of its strings. */
  private static final int FIXED_ROOM = 13 * (Literal.MAX_LENGTH + FloatPrinter.MAX_LENGTH);

  /** Ten million, from where doubles are printed with an exponent. */
  private static final int MOST_CENTS = 1_000_000_000;

  private static final Literal[] STATUSES =
      Arrays.stream(OrderStatus.values())
          .map(status -> Literal.of('"' + status.name() + '"'))
          .toArray(Literal[]::new);

  private byte[] buffer = new byte[0];

  /**
   * Returns the order's JSON in a new array.
   *
   * @throws IllegalArgumentException if an amount is NaN or infinite
   */
  @SuppressWarnings("EnumOrdinal") // The table is built from values(), so it cannot fall behind.
  public byte[] encode(Order order) {
    Customer customer = order.customer();
    byte[] out =
        room(
            0,
            (long) order.reference().length()
                + order.currency().length()
                + customer.name().length()
                + customer.email().length()
                + customer.country().length());
    int at = IntegerPrinter.print(order.id(), out, Layout.ID.put(out, 0));
    at = StringPrinter.printRest(order.reference(), out, Layout.REFERENCE.put(out, at));
    at = STATUSES[order.status().ordinal()].put(out, Layout.STATUS.put(out, at));
    at = IntegerPrinter.print(order.createdAt(), out, Layout.CREATED_AT.put(out, at));
    at = (order.express() ? Layout.TRUE : Layout.FALSE).put(out, Layout.EXPRESS.put(out, at));
    at = putCustomer(customer, out, Layout.CUSTOMER.put(out, at));
    at = StringPrinter.printRest(order.currency(), out, Layout.CURRENCY.put(out, at));
    at = putItems(order.items(), Layout.ITEMS.put(out, at));
    out = room(at, 0);
    at = putAmount(order.total(), out, Layout.TOTAL.put(out, at));
    out[at] = '}';
    return Arrays.copyOf(out, at + 1);
  }

  private static int putCustomer(Customer customer, byte[] out, int start) {
    int at = IntegerPrinter.print(customer.id(), out, Layout.ID.put(out, start));
    at = StringPrinter.printRest(customer.name(), out, Layout.NAME.put(out, at));
    at = StringPrinter.printRest(customer.email(), out, Layout.EMAIL.put(out, at));
    at = StringPrinter.printRest(customer.country(), out, Layout.COUNTRY.put(out, at));
    out[at] = '}';
    return at + 1;
  }

  private int putItems(List<Item> items, int start) {
    buffer[start] = '[';
    int at = start + 1;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      byte[] out = room(at, item.sku().length());
      at = StringPrinter.printRest(item.sku(), out, Layout.SKU.put(out, at));
      at = IntegerPrinter.print(item.quantity(), out, Layout.QUANTITY.put(out, at));
      at = putAmount(item.price(), out, Layout.PRICE.put(out, at));
      out[at++] = '}';
      out[at++] = ',';
    }
    // The bracket takes the place of the last comma, if there is one.
    int last = items.isEmpty() ? at : at - 1;
    buffer[last] = ']';
    return last + 1;
  }

  private static int putAmount(double amount, byte[] out, int at) {
    // Whole cents that divide back to the amount are its shortest form: no two numbers of up to
    // fifteen digits share a double.
    int cents = (int) (amount * 100 + 0.5);
    if (cents > 0 && cents < MOST_CENTS && cents / 100.0 == amount) {
      int point = IntegerPrinter.print(cents / 100, out, at);
      int tenths = cents % 100 / 10;
      int hundredths = cents % 10;
      Words.putInt(out, point, '.' | (('0' + tenths) << 8) | (('0' + hundredths) << 16));
      return point + (hundredths == 0 ? 2 : 3);
    }
    if (!Double.isFinite(amount)) {
      throw new IllegalArgumentException("JSON cannot hold " + amount);
    }
    return FloatPrinter.print(amount, out, at);
  }

  /** Returns the buffer, with room at {@code at} for an object whose strings have so many chars. */
  private byte[] room(int at, long chars) {
    long needed = at + chars * StringPrinter.MAX_BYTES_PER_CHAR + FIXED_ROOM;
    if (needed > buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.toIntExact(2 * needed));
    }
    return buffer;
  }
}
