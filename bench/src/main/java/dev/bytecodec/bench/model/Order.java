package dev.bytecodec.bench.model;

import com.dslplatform.json.CompiledJson;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;

/** An order as a web shop would publish it, about 350 bytes of JSON. */
@CompiledJson
@JsonTypeSetting(enableJIT = true)
public record Order(
    long id,
    String reference,
    OrderStatus status,
    long createdAt,
    boolean express,
    Customer customer,
    String currency,
    List<Item> items,
    double total) {
  /** Who placed the order. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Customer(int id, String name, String email, String country) {}

  /** One line of the order. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public record Item(String sku, int quantity, double price) {}
}
