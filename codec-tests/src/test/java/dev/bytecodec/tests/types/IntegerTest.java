package dev.bytecodec.tests.types;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole numbers are exact or refused, however they are spelled. */
class IntegerTest {
  record Primitives(byte b, short s, int i, long l, boolean z) {}

  record Boxes(Byte b, Short s, Integer i, Long l, Boolean z) {}

  @Test
  void smallIntsAreWrittenAlikeAtEveryPlaceOfAnArray() {
    Random random = new Random(3);
    for (int value = -2; value <= 1002; value++) {
      int[] values = random.ints(1 + random.nextInt(300), 0, value % 2 == 0 ? 20 : 1000).toArray();
      values[random.nextInt(values.length)] = value;
      assertThat(Codecs.get(int[].class).encodeToString(values))
          .isEqualTo(Arrays.toString(values).replace(" ", ""));
    }
  }

  record Count(int n) {}

  private static final String LEAST =
      json("{'b':-128,'s':-32768,'i':-2147483648,'l':-9223372036854775808,'z':false}");
  private static final String MOST =
      json("{'b':127,'s':32767,'i':2147483647,'l':9223372036854775807,'z':true}");

  @Test
  void primitivesAndBoxesHoldTheirExtremes() {
    assertRoundTrip(
        Codecs.get(Primitives.class),
        LEAST,
        new Primitives(Byte.MIN_VALUE, Short.MIN_VALUE, Integer.MIN_VALUE, Long.MIN_VALUE, false));
    assertRoundTrip(
        Codecs.get(Primitives.class),
        MOST,
        new Primitives(Byte.MAX_VALUE, Short.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE, true));
    assertRoundTrip(
        Codecs.get(Boxes.class),
        LEAST,
        new Boxes(Byte.MIN_VALUE, Short.MIN_VALUE, Integer.MIN_VALUE, Long.MIN_VALUE, false));
    assertRoundTrip(
        Codecs.get(Boxes.class),
        MOST,
        new Boxes(Byte.MAX_VALUE, Short.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE, true));
  }

  @Test
  void aPrimitiveCanBeTheWholeDocument() {
    assertRoundTrip(Codecs.get(int.class), "-7", -7);
    assertRoundTrip(Codecs.get(boolean.class), "true", true);
    assertRoundTrip(Codecs.get(Boolean.class), "false", false);
  }

  @ParameterizedTest
  @CsvSource({
    "5.0,5",
    "5e0,5",
    "5E+0,5",
    "50e-1,5",
    "0.5e1,5",
    "5.000000000000000000000000,5",
    "-0,0",
    "-0.0,0",
    "0e999999999999,0",
    "2.147483647e9,2147483647",
    "-2147483648.0,-2147483648"
  })
  void anySpellingOfAWholeNumberFits(String text, int value) {
    assertDecodes(Codecs.get(Count.class), "{\"n\":" + text + "}", new Count(value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3000000000",
        "3000000000.0",
        "3e9",
        "-2147483649",
        "2147483648",
        "4294967301",
        "18446744073709551621",
        "1e999999999",
        "1e99999999999999999999"
      })
  void whatIsOutOfRangeIsRefusedAlike(String text) {
    Problem problem =
        assertRefused(Codecs.get(Count.class), "{\"n\":" + text + "}", INVALID_VALUE, "$.n");
    assertThat(problem.message())
        .isEqualTo(
            "out of range: expected an integer from -2147483648 to 2147483647, found " + text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5.5", "5e-1", "0.1", "1.0000000000000000000001", "1e-999999999999"})
  void aFractionIsRefused(String text) {
    assertRefused(Codecs.get(Count.class), "{\"n\":" + text + "}", INVALID_VALUE, "$.n");
    assertRefused(Codecs.get(long.class), text, INVALID_VALUE, "$");
    assertRefused(Codecs.get(BigInteger.class), text, INVALID_VALUE, "$");
  }

  @ParameterizedTest
  @CsvSource({
    "byte,128",
    "byte,-129",
    "short,32768",
    "short,-32769",
    "long,9223372036854775808",
    "long,-9223372036854775809",
    "long,18446744073709551616",
    "long,1e19"
  })
  void eachWidthRefusesWhatLiesJustOutside(Class<?> type, String text) {
    assertRefused(Codecs.get(type), text, INVALID_VALUE, "$");
  }

  @Test
  void everyCountOfDigitsIsExact() {
    String digits = "1234567890123456789";
    for (int length = 1; length <= digits.length(); length++) {
      String text = digits.substring(0, length);
      long value = Long.parseLong(text);
      assertRoundTrip(Codecs.get(long.class), text, value);
      assertRoundTrip(
          Codecs.get(long[].class), "[-" + text + "," + text + "]", new long[] {-value, value});
    }
    assertDecodes(Codecs.get(long.class), "9007199254740993.0", 9007199254740993L);
  }

  @Test
  void bigIntegersHaveAnySize() {
    Codec<BigInteger> codec = Codecs.get(BigInteger.class);
    assertRoundTrip(codec, "-" + "9".repeat(80), BigInteger.ONE.subtract(BigInteger.TEN.pow(80)));
    assertDecodes(codec, "1.5e30", BigInteger.TEN.pow(29).multiply(BigInteger.valueOf(15)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"5\"", "true", "null", "[5]", "{}"})
  void nothingElseIsTakenForANumber(String text) {
    assertRefused(Codecs.get(Count.class), "{\"n\":" + text + "}", INVALID_TYPE, "$.n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"true\"", "1", "0", "null"})
  void nothingElseIsTakenForABoolean(String text) {
    assertRefused(Codecs.get(boolean.class), text, INVALID_TYPE, "$");
  }
}
