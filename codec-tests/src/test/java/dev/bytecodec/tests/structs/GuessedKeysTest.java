package dev.bytecodec.tests.structs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Result;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tagged;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Guessing keys changes nothing but speed. A space before its colon defeats every guess of a key,
 * so each other layout of the same tokens, well-formed or not, has to come out as that one does.
 */
class GuessedKeysTest {
  record Plain(Integer a, Integer name, Integer named, @Alias("old") Integer zip) {}

  record OddNames(
      @Rename("") Integer empty, @Rename("é") Integer accent, @Rename("a\"") Integer quote) {}

  @DenyUnknown
  record Closed(Integer a, Integer name, Integer zip) {}

  record Open(Integer a, Integer name, @Flatten Map<String, Integer> rest) {}

  record Flat(Integer other, @Flatten Plain plain) {}

  @Tagged(tag = "type")
  sealed interface Variant {}

  record One(Integer a, Integer name, Integer zip) implements Variant {}

  private static final List<String> KEYS =
      List.of(
          "a", "name", "named", "zip", "old", "other", "", "é", "a\\\"", "NAME", "nam", "\\u0061",
          "type", "x");

  private static final List<CodecRegistry> REGISTRIES =
      List.of(
          Codecs.builder().nullableByDefault().build(),
          Codecs.builder().nullableByDefault().lastWins().build(),
          Codecs.builder().nullableByDefault().ignoreCase().build());

  @ParameterizedTest
  @ValueSource(
      classes = {Plain.class, OddNames.class, Closed.class, Open.class, Flat.class, Variant.class})
  void everyLayoutReadsAlike(Class<?> type) {
    Random random = new Random(1);
    for (CodecRegistry registry : REGISTRIES) {
      Codec<?> codec = registry.get(type);
      int accepted = 0;
      for (int round = 0; round < 1000; round++) {
        String compact = document(random, type == Variant.class);
        String expected = outcome(codec, compact.replace(":", " :"));
        for (String layout : layouts(compact)) {
          assertThat(outcome(codec, layout)).as(layout).isEqualTo(expected);
        }
        accepted += expected.startsWith("[") ? 0 : 1;
      }
      assertThat(accepted).isBetween(20, 980);
    }
  }

  private static List<String> layouts(String compact) {
    return List.of(
        compact,
        compact + " ".repeat(16),
        compact.replace(",", ", ").replace(":", ": "),
        compact.replace(",", ",\r\n\t").replace("{", "{\n  ") + " ".repeat(16));
  }

  private static String document(Random random, boolean tagged) {
    List<String> entries = new ArrayList<>();
    for (int left = random.nextInt(6); left > 0; left--) {
      String key = KEYS.get(random.nextInt(random.nextBoolean() ? 4 : KEYS.size()));
      entries.add('"' + key + "\":" + (random.nextInt(12) == 0 ? "[true]" : random.nextInt(99)));
    }
    if (tagged) {
      entries.add(random.nextBoolean() ? 0 : entries.size(), "\"type\":\"One\"");
    }
    StringBuilder text = new StringBuilder("{");
    for (int i = 0; i < entries.size(); i++) {
      String separator = i + 1 < entries.size() ? "," : "}";
      text.append(entries.get(i)).append(random.nextInt(20) == 0 ? fault(random) : separator);
    }
    return text.toString();
  }

  private static String fault(Random random) {
    return List.of("", " ", ",,", ",}", "{", ";").get(random.nextInt(6));
  }

  /** The document lies between bytes that would mend it if they were read. */
  private static String outcome(Codec<?> codec, String document) {
    byte[] bytes = ("{," + document + "\"a\":1,\"name\":2}").getBytes(UTF_8);
    Result<?> result = codec.tryDecode(bytes, 2, document.getBytes(UTF_8).length);
    if (result.isOk()) {
      return String.valueOf(result.value());
    }
    Stream<String> problems = result.problems().stream().map(p -> p.kind() + " " + p.path());
    return problems.toList().toString();
  }
}
