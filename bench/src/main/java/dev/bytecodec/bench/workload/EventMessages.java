package dev.bytecodec.bench.workload;

import dev.bytecodec.bench.model.Events;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Makes a stream of {@link Events} in random order. Each place of the tag gives the same values.
 */
public final class EventMessages extends ShopMessages {
  /** Where the tag stands in each message. */
  public enum Tag {
    FIRST,
    LAST,
    NONE
  }

  private final Tag tag;

  private EventMessages(Tag tag) {
    super(Arrangement.DECLARED);
    this.tag = tag;
  }

  /** Returns minified messages with the other keys in declared order. */
  public static List<byte[]> with(Tag tag) {
    EventMessages maker = new EventMessages(tag);
    List<Supplier<String>> variants =
        List.of(
            maker::pageViewed,
            maker::searched,
            maker::itemAdded,
            maker::itemRemoved,
            maker::checkedOut,
            maker::paid,
            maker::shipped,
            maker::signedUp);
    return messages(() -> maker.oneOf(variants).get());
  }

  private String pageViewed() {
    return event(
        "PageViewed",
        text("url", "https://example.com/products/" + word()),
        text("referrer", "https://example.org/" + word()),
        member("millis", between(20, 90_000)));
  }

  private String searched() {
    return event(
        "Searched",
        text("query", word() + " " + word()),
        member("results", between(0, 2_000)),
        member("filters", "[\"" + word() + "\",\"" + word() + "\"]"));
  }

  private String itemAdded() {
    return event(
        "ItemAdded",
        text("sku", sku()),
        member("quantity", between(1, 12)),
        member("price", amount(between(49, 150_000))));
  }

  private String itemRemoved() {
    return event("ItemRemoved", text("sku", sku()), text("reason", word()));
  }

  private String checkedOut() {
    Basket basket = basket();
    return event(
        "CheckedOut",
        member("cart", id()),
        member("items", basket.items()),
        member("total", basket.total()));
  }

  private String paid() {
    return event(
        "Paid",
        member("order", id()),
        text("currency", oneOf(CURRENCIES)),
        member("amount", amount(between(49, 500_000))),
        member("captured", values.nextBoolean()));
  }

  private String shipped() {
    return event(
        "Shipped",
        member("order", id()),
        text("carrier", word()),
        text("tracking", drawn(CAPITALS + DIGITS, 12, 22)));
  }

  private String signedUp() {
    return event(
        "SignedUp", member("customer", customer()), member("newsletter", values.nextBoolean()));
  }

  private String word() {
    return drawn(SMALL_LETTERS, 3, 12);
  }

  private String event(String variant, String... own) {
    List<String> members =
        new ArrayList<>(
            List.of(
                member("id", id()),
                member("at", millis()),
                text("session", drawn(SMALL_LETTERS + DIGITS, 16, 24))));
    members.addAll(List.of(own));
    if (tag != Tag.NONE) {
      members.add(tag == Tag.FIRST ? 0 : members.size(), text("type", variant));
    }
    return object(members.toArray(String[]::new));
  }
}
