package dev.bytecodec.tests.types;

import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Floats are correctly rounded and printed shortest; a {@code BigDecimal} keeps its scale. */
class DecimalTest {
  record Reading(float f, double d, Float boxedF, Double boxedD) {}

  @Test
  void primitivesAndBoxesRoundTrip() {
    assertRoundTrip(
        Codecs.get(Reading.class),
        json("{'f':0.1,'d':0.1,'boxedF':-2.5,'boxedD':-0.0}"),
        new Reading(0.1f, 0.1, -2.5f, -0.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        "1e23",
        "4.9e-324",
        "2.4703282292062327e-324",
        "2.4703282292062328e-324",
        "2.2250738585072011e-308",
        "1.7976931348623158e308",
        "9007199254740993",
        "9007199254740993.00000000000000000001",
        "1e-400",
        "-1e-99999999999",
        "0.000000000000000000000000000001e30",
        "123456789012345678901234567890"
      })
  void doublesAreCorrectlyRounded(String text) {
    assertDecodes(
        Codecs.get(double[].class), "[" + text + "]", new double[] {Double.parseDouble(text)});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.00000005960464477539062500001",
        "7.038531e-26",
        "16777217",
        "3.4028235e38",
        "1e-46"
      })
  void floatsAreRoundedOnceAndNotThroughADouble(String text) {
    assertDecodes(
        Codecs.get(float[].class), "[" + text + "]", new float[] {Float.parseFloat(text)});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2e23",
        "1e23",
        "0.3",
        "0.30000000000000004",
        "1.7976931348623157e308",
        "100",
        "1e-7"
      })
  void doublesArePrintedWithNoDigitToSpare(String shortest) {
    String printed = Codecs.get(double.class).encodeToString(Double.parseDouble(shortest));
    assertThat(new BigDecimal(printed)).isEqualByComparingTo(shortest);
  }

  @Test
  void aNumberTooLargeIsRefusedRatherThanInfinite() {
    assertRefused(Codecs.get(double.class), "1.8e308", INVALID_VALUE, "$");
    assertRefused(Codecs.get(double.class), "-1e99999999999", INVALID_VALUE, "$");
    assertRefused(Codecs.get(float.class), "3.5e38", INVALID_VALUE, "$");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void jsonHoldsOnlyFiniteNumbers(double value) {
    assertRefused(Codecs.get(double.class), Double.toString(value), SYNTAX, "$");
    assertThat(assertUnwritable(Codecs.get(Reading.class), new Reading(0, value, 0f, 0d), "$.d"))
        .hasMessage("$.d: JSON cannot hold " + value);
    assertUnwritable(Codecs.get(float[].class), new float[] {1, (float) value}, "$[1]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.10",
        "0.00",
        "-0.5",
        "100",
        "1E+3",
        "1.5E-20",
        "999999999999999999",
        "9999999999999999999",
        "-12345678901234567890.12345678901234567890"
      })
  void bigDecimalsKeepEveryDigitAndTheirScale(String text) {
    assertRoundTrip(Codecs.get(BigDecimal.class), text, new BigDecimal(text));
  }
}
