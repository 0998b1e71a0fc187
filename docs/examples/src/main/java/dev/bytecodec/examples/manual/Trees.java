package dev.bytecodec.examples.manual;

import dev.bytecodec.Codecs;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;

/** Navigating and building a tree. */
final class Trees {
  record Item(String sku, BigDecimal price) {}

  public static void main(String[] args) {
    Value order = Codecs.get(Value.class).decode("{\"items\":[{\"sku\":\"A-1\",\"price\":1.10}]}");
    System.out.println(order.at("/items/0/price"));
    System.out.println(order.get("customer").get("name").asString().orElse("nobody"));
    System.out.println(Codecs.get(Item.class).fromValue(order.get("items").get(0)));
    System.out.println(Value.object("ok", true, "ids", Value.array(1, 2)));
  }

  private Trees() {}
}
