package dev.bytecodec.bench.workload;

import dev.bytecodec.bench.model.Kinds;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes messages that each hold one kind of value, with lengths that cannot be learnt. */
final class ValueMessages extends ShopMessages {
  private static final String ACCENTED = SMALL_LETTERS + "éüñ";
  private static final String CYRILLIC = "абвгдеиклмнопрстуя";
  private static final String JAPANESE = "日本語の文章を読み書きするテスト東京大阪天気";
  private static final List<String> ESCAPES = List.of("\\n", "\\\"", "\\\\", "\\t", " ", " ");

  private ValueMessages() {
    super(Arrangement.DECLARED);
  }

  static List<Workload> workloads() {
    return List.of(
        texts("words", 24, m -> m.drawn(SMALL_LETTERS, 2, 20)),
        texts("prose", 2, m -> m.sentence(SMALL_LETTERS, 150, () -> " ")),
        texts("accents", 6, m -> m.sentence(ACCENTED, 30, () -> " ")),
        texts("cyrillic", 6, m -> m.sentence(CYRILLIC, 20, () -> " ")),
        texts("cjk", 6, m -> m.drawn(JAPANESE, 4, 80)),
        texts("escapes", 6, m -> m.sentence(SMALL_LETTERS, 30, () -> m.oneOf(ESCAPES))),
        numbers("small-ints", Kinds.Ints.class, m -> m.between(0, 255)),
        numbers("signed-boxes", Kinds.Boxes.class, m -> m.values.nextInt() >> m.between(0, 28)),
        numbers("timestamps", Kinds.Longs.class, ShopMessages::millis),
        numbers("prices", Kinds.Doubles.class, m -> amount(m.between(1, 150_000))),
        numbers("doubles", Kinds.Doubles.class, m -> m.values.nextGaussian()),
        workload("string-map", Kinds.Labels.class, true, ValueMessages::labels),
        workload("omitted", Kinds.Contact.class, false, ValueMessages::contact),
        new Workload(
            "skipped",
            List.of(Kinds.Header.class),
            false,
            () -> routed(true),
            () -> routed(false)));
  }

  private static Workload workload(
      String name, Class<?> model, boolean encoded, Function<ValueMessages, String> message) {
    return new Workload(
        name,
        model,
        encoded,
        () -> {
          ValueMessages maker = new ValueMessages();
          return messages(() -> message.apply(maker));
        });
  }

  private static Workload texts(String name, int most, Function<ValueMessages, String> text) {
    return workload(
        name,
        Kinds.Texts.class,
        true,
        m -> m.array("lines", most, () -> '"' + text.apply(m) + '"'));
  }

  private static Workload numbers(
      String name, Class<?> model, Function<ValueMessages, Object> number) {
    return workload(name, model, true, m -> m.array("values", 100, () -> number.apply(m)));
  }

  private String array(String key, int most, Supplier<Object> element) {
    StringJoiner elements = new StringJoiner(",", "[", "]");
    for (int left = between(most / 2, most); left > 0; left--) {
      elements.add(element.get().toString());
    }
    return object(member(key, elements));
  }

  private String sentence(String alphabet, int mostWords, Supplier<String> gap) {
    StringBuilder text = new StringBuilder(drawn(alphabet, 1, 9));
    for (int left = between(mostWords / 5, mostWords); left > 0; left--) {
      text.append(gap.get()).append(drawn(alphabet, 1, 9));
    }
    return text.toString();
  }

  private String labels() {
    String[] entries = new String[between(4, 20)];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = text(drawn(SMALL_LETTERS, 3, 12) + i, drawn(SMALL_LETTERS + DIGITS, 2, 24));
    }
    return object(member("labels", object(entries)));
  }

  /** Each optional field is there or not by the toss of a coin. */
  private String contact() {
    List<String> members =
        new ArrayList<>(
            List.of(
                text("title", drawn(SMALL_LETTERS, 2, 12)),
                text("phone", drawn(DIGITS, 9, 12)),
                member("age", between(18, 90)),
                text("city", drawn(SMALL_LETTERS, 4, 14)),
                member("active", values.nextBoolean()),
                text("company", drawn(SMALL_LETTERS, 4, 20)),
                member("lastSeen", millis()),
                text("language", drawn(SMALL_LETTERS, 2, 2)),
                member("visits", between(0, 5_000))));
    members.removeIf(unused -> values.nextBoolean());
    members.add(0, member("id", id()));
    return object(members.toArray(String[]::new));
  }

  /** Returns headers, with or without a body that their model lacks. */
  private static List<byte[]> routed(boolean withBody) {
    ValueMessages m = new ValueMessages();
    return messages(
        () -> {
          String id = member("id", m.id());
          String body =
              member(
                  "body",
                  m.object(
                      member("customer", m.customer()),
                      member("items", m.basket().items()),
                      member("contact", m.contact())));
          String topic = text("topic", m.drawn(SMALL_LETTERS, 5, 16));
          return withBody ? m.object(id, body, topic) : m.object(id, topic);
        });
  }
}
