package dev.bytecodec.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The parts of a web shop's messages, drawn from a fixed seed. They differ in values and lengths so
 * that a branch predictor cannot learn one message, and one customer in twenty has a name outside
 * ASCII.
 */
abstract class ShopMessages {
  private static final int COUNT = 2048;
  private static final long VALUE_SEED = 1;
  private static final long LAYOUT_SEED = 2;

  static final String CAPITALS = "ABCDEFGHJKLMNPQRSTUVWXYZ";
  static final String DIGITS = "0123456789";
  static final String SMALL_LETTERS = "abcdefghijklmnopqrstuvwxyz";
  private static final List<String> GIVEN_NAMES =
      List.of("Jo", "Ada", "Omar", "Priya", "Daniel", "Matthew", "Isabella", "Christopher");
  private static final List<String> NON_ASCII_NAMES =
      List.of("Zoë", "José", "Søren", "Łukasz", "Ольга", "美咲");
  private static final List<String> SURNAMES =
      List.of("Li", "Kim", "Khan", "Silva", "O'Neil", "Okonkwo", "Anderson", "van der Meer");
  private static final List<String> DOMAINS = List.of("example.com", "example.org", "mail.example");
  private static final List<String> COUNTRIES = List.of("US", "DE", "GB", "FR", "BR", "IN", "JP");
  static final List<String> CURRENCIES = List.of("USD", "EUR", "GBP", "CHF");

  final Random values = new Random(VALUE_SEED);
  private final Random layout = new Random(LAYOUT_SEED);
  private final Arrangement arrangement;

  ShopMessages(Arrangement arrangement) {
    this.arrangement = arrangement;
  }

  /** The lines of an order as JSON, and their sum. */
  record Basket(String items, String total) {}

  static List<byte[]> messages(Supplier<String> message) {
    return Stream.generate(() -> message.get().getBytes(UTF_8)).limit(COUNT).toList();
  }

  Basket basket() {
    StringJoiner items = new StringJoiner(",", "[", "]");
    long totalCents = 0;
    for (int left = between(1, 4); left > 0; left--) {
      int quantity = values.nextInt(8) == 0 ? between(5, 48) : between(1, 4);
      int cents = values.nextInt(4) == 0 ? between(10_000, 150_000) : between(49, 9_999);
      totalCents += (long) quantity * cents;
      items.add(
          object(text("sku", sku()), member("quantity", quantity), member("price", amount(cents))));
    }
    return new Basket(items.toString(), amount(totalCents));
  }

  String sku() {
    return drawn(CAPITALS, 2, 3) + "-" + drawn(DIGITS, 3, 7);
  }

  long id() {
    return 4_000_000_000L + 11L * values.nextInt(Integer.MAX_VALUE);
  }

  long millis() {
    return 1_760_000_000_000L + values.nextInt(Integer.MAX_VALUE);
  }

  String customer() {
    String givenName = oneOf(values.nextInt(20) == 0 ? NON_ASCII_NAMES : GIVEN_NAMES);
    return object(
        member("id", between(1_000, 5_000_000)),
        text("name", givenName + " " + oneOf(SURNAMES)),
        text("email", drawn(SMALL_LETTERS, 3, 14) + "@" + oneOf(DOMAINS)),
        text("country", oneOf(COUNTRIES)));
  }

  String object(String... members) {
    return "{" + String.join(",", arrangement.apply(List.of(members), layout)) + "}";
  }

  static String member(String key, Object json) {
    return '"' + key + "\":" + json;
  }

  static String text(String key, String value) {
    return member(key, '"' + value + '"');
  }

  /** Spells an amount as a producer that holds it in a double does: 12.5 and 12.0, not 12.50. */
  static String amount(long cents) {
    BigDecimal amount = BigDecimal.valueOf(cents, 2);
    return (cents % 10 == 0 ? BigDecimal.valueOf(cents / 10, 1) : amount).toPlainString();
  }

  String drawn(String alphabet, int shortest, int longest) {
    StringBuilder text = new StringBuilder();
    for (int left = between(shortest, longest); left > 0; left--) {
      text.append(alphabet.charAt(values.nextInt(alphabet.length())));
    }
    return text.toString();
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(values.nextInt(choices.size()));
  }

  int between(int least, int most) {
    return least + values.nextInt(most - least + 1);
  }
}
