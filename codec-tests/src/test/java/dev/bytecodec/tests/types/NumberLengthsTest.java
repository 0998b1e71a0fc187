package dev.bytecodec.tests.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Numbers are read a word at a time, so each length meets each ending, near the limit and far from
 * it.
 */
class NumberLengthsTest {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final List<String> ENDINGS = List.of("", "e1", "E-2", ".", "e", ".5", "n", "é");

  @Test
  void doubles() {
    assertAgree(Codecs.get(double.class), Double::parseDouble, 21);
  }

  @Test
  void floats() {
    assertAgree(Codecs.get(float.class), Float::parseFloat, 21);
  }

  @Test
  void longs() {
    assertAgree(Codecs.get(long.class), text -> new BigDecimal(text).longValueExact(), 1);
  }

  @Test
  void ints() {
    assertAgree(Codecs.get(int.class), text -> new BigDecimal(text).intValueExact(), 1);
  }

  record Nothing() {}

  @Test
  void skippedNumbers() {
    for (String text : spellings(2)) {
      assertThat(Codecs.get(Nothing.class).tryDecode("{\"a\":" + text + "}").isOk())
          .as(text)
          .isEqualTo(NUMBER.matcher(text).matches());
    }
  }

  private static <T> void assertAgree(Codec<T> codec, Function<String, T> jdk, int maxDecimals) {
    for (String text : spellings(maxDecimals)) {
      T expected;
      try {
        expected = NUMBER.matcher(text).matches() ? jdk.apply(text) : null;
      } catch (ArithmeticException e) {
        expected = null;
      }
      for (String padding : List.of("", "         ")) {
        Result<T> result = codec.tryDecode(text + padding);
        assertThat(result.isOk() ? result.value() : null).as(text).isEqualTo(expected);
      }
    }
  }

  private static List<String> spellings(int maxDecimals) {
    Random random = new Random(7);
    List<String> all = new ArrayList<>();
    for (int whole = 0; whole <= 20; whole++) {
      for (int decimals = 0; decimals <= maxDecimals; decimals++) {
        for (String ending : ENDINGS) {
          for (String start : List.of("", "-", "0")) {
            all.add(
                start
                    + digits(whole, random)
                    + (decimals == 0 ? "" : "." + digits(decimals, random))
                    + ending);
          }
        }
      }
    }
    return all;
  }

  private static String digits(int count, Random random) {
    StringBuilder digits = new StringBuilder();
    random.ints(count, 0, 10).forEach(digits::append);
    return digits.toString();
  }
}
