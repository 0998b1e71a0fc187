package dev.bytecodec.bench.model;

import com.alibaba.fastjson2.annotation.JSONType;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Untagged;
import java.util.List;

/** Eight events of a web shop. They begin with the same keys, so the first key tells nothing. */
public final class Events {
  private Events() {}

  /** An event whose key {@code type} holds the name of its record. */
  @Tagged(tag = "type")
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(PageViewed.class),
    @JsonSubTypes.Type(Searched.class),
    @JsonSubTypes.Type(ItemAdded.class),
    @JsonSubTypes.Type(ItemRemoved.class),
    @JsonSubTypes.Type(CheckedOut.class),
    @JsonSubTypes.Type(Paid.class),
    @JsonSubTypes.Type(Shipped.class),
    @JsonSubTypes.Type(SignedUp.class)
  })
  @JSONType(
      typeKey = "type",
      seeAlso = {
        PageViewed.class,
        Searched.class,
        ItemAdded.class,
        ItemRemoved.class,
        CheckedOut.class,
        Paid.class,
        Shipped.class,
        SignedUp.class
      })
  public sealed interface WithTag {}

  /** An event that is told by its keys. */
  @Untagged
  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  @JsonSubTypes({
    @JsonSubTypes.Type(PageViewed.class),
    @JsonSubTypes.Type(Searched.class),
    @JsonSubTypes.Type(ItemAdded.class),
    @JsonSubTypes.Type(ItemRemoved.class),
    @JsonSubTypes.Type(CheckedOut.class),
    @JsonSubTypes.Type(Paid.class),
    @JsonSubTypes.Type(Shipped.class),
    @JsonSubTypes.Type(SignedUp.class)
  })
  public sealed interface WithoutTag {}

  @JSONType(typeName = "PageViewed")
  public record PageViewed(
      long id, long at, String session, String url, String referrer, int millis)
      implements WithTag, WithoutTag {}

  @JSONType(typeName = "Searched")
  public record Searched(
      long id, long at, String session, String query, int results, List<String> filters)
      implements WithTag, WithoutTag {}

  @JSONType(typeName = "ItemAdded")
  public record ItemAdded(long id, long at, String session, String sku, int quantity, double price)
      implements WithTag, WithoutTag {}

  @JSONType(typeName = "ItemRemoved")
  public record ItemRemoved(long id, long at, String session, String sku, String reason)
      implements WithTag, WithoutTag {}

  @JSONType(typeName = "CheckedOut")
  public record CheckedOut(
      long id, long at, String session, long cart, List<Order.Item> items, double total)
      implements WithTag, WithoutTag {}

  @JSONType(typeName = "Paid")
  public record Paid(
      long id,
      long at,
      String session,
      long order,
      String currency,
      double amount,
      boolean captured)
      implements WithTag, WithoutTag {}

  @JSONType(typeName = "Shipped")
  public record Shipped(
      long id, long at, String session, long order, String carrier, String tracking)
      implements WithTag, WithoutTag {}

  @JSONType(typeName = "SignedUp")
  public record SignedUp(
      long id, long at, String session, Order.Customer customer, boolean newsletter)
      implements WithTag, WithoutTag {}
}
