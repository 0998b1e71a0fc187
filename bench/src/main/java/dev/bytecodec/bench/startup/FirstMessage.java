package dev.bytecodec.bench.startup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.dslplatform.json.CompiledJson;
import com.dslplatform.json.DslJson;
import com.google.gson.Gson;
import dev.bytecodec.Codecs;
import dev.bytecodec.bench.model.OrderStatus;
import java.io.IOException;
import java.util.List;

/**
 * Decodes one order and exits. Each library is used in its plainest way, since what makes it faster
 * later costs time at first. Each stands in a class of its own, which is not loaded until the clock
 * runs, so that the others' jars can be left off the class path.
 */
public final class FirstMessage {
  private FirstMessage() {}

  /** The benchmarks' order again, without the annotation that reflection would have to parse. */
  @CompiledJson
  public record Order(
      long id,
      String reference,
      OrderStatus status,
      long createdAt,
      boolean express,
      Customer customer,
      String currency,
      List<Item> items,
      double total) {}

  /** Who placed the order. */
  @CompiledJson
  public record Customer(int id, String name, String email, String country) {}

  /** One line of the order. */
  @CompiledJson
  public record Item(String sku, int quantity, double price) {}

  /**
   * Takes a contender and a message. Prints the nanoseconds taken, and then the {@link #digest}.
   * Any other name decodes nothing, and so shows what the JVM itself takes.
   */
  public static void main(String[] args) throws IOException {
    long start = System.nanoTime();
    byte[] message = args[1].getBytes(UTF_8);
    Order order =
        switch (args[0]) {
          case "bytecodec" -> ByteCodec.decode(message);
          case "fastjson2" -> Fastjson2.decode(message);
          case "wast" -> Wast.decode(message);
          case "dsljson" -> Dsl.decode(message);
          case "jackson2" -> Jackson2.decode(message);
          case "jackson3" -> Jackson3.decode(message);
          case "gson" -> GoogleGson.decode(message);
          default -> null;
        };
    System.out.println(System.nanoTime() - start);
    System.out.println(order == null ? "" : digest(order));
  }

  /** Spells every value. A record's own {@code toString} would take longer than some decoders. */
  public static String digest(Order order) {
    Customer customer = order.customer();
    StringBuilder text = new StringBuilder();
    for (Item item : order.items()) {
      text.append(item.sku() + " " + item.quantity() + " " + bits(item.price()) + " ");
    }
    text.append(order.id() + " " + order.reference() + " " + order.status() + " ");
    text.append(order.createdAt() + " " + order.express() + " " + order.currency() + " ");
    text.append(customer.id() + " " + customer.name() + " " + customer.email() + " ");
    return text.append(customer.country() + " " + bits(order.total())).toString();
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }

  private interface ByteCodec {
    static Order decode(byte[] message) {
      return Codecs.get(Order.class).decode(message);
    }
  }

  private interface Fastjson2 {
    static Order decode(byte[] message) {
      return com.alibaba.fastjson2.JSON.parseObject(message, Order.class);
    }
  }

  private interface Wast {
    static Order decode(byte[] message) {
      return io.github.wycst.wast.json.JSON.parseObject(message, Order.class);
    }
  }

  private interface Dsl {
    static Order decode(byte[] message) throws IOException {
      return requireNonNull(new DslJson<>().deserialize(Order.class, message, message.length));
    }
  }

  private interface Jackson2 {
    static Order decode(byte[] message) throws IOException {
      return new com.fasterxml.jackson.databind.ObjectMapper().readValue(message, Order.class);
    }
  }

  private interface Jackson3 {
    static Order decode(byte[] message) {
      return new tools.jackson.databind.ObjectMapper().readValue(message, Order.class);
    }
  }

  private interface GoogleGson {
    static Order decode(byte[] message) {
      return new Gson().fromJson(new String(message, UTF_8), Order.class);
    }
  }
}
