package dev.bytecodec.bench.model.mutable;

import com.dslplatform.json.CompiledJson;
import dev.bytecodec.bench.model.OrderStatus;
import io.github.wycst.wast.json.annotations.JsonTypeSetting;
import java.util.List;

/** {@link dev.bytecodec.bench.model.Order} as mutable classes. */
@CompiledJson
@JsonTypeSetting(enableJIT = true)
@SuppressWarnings("NullAway.Init") // The binder sets the fields.
public final class Order {
  public long id;
  public String reference;
  public OrderStatus status;
  public long createdAt;
  public boolean express;
  public Customer customer;
  public String currency;
  public List<Item> items;
  public double total;

  /** Who placed the order. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Customer {
    public int id;
    public String name;
    public String email;
    public String country;
  }

  /** One line of the order. */
  @CompiledJson
  @JsonTypeSetting(enableJIT = true)
  public static final class Item {
    public String sku;
    public int quantity;
    public double price;
  }
}
