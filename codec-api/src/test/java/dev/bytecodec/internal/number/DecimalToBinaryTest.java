package dev.bytecodec.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalToBinaryTest {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "19.99",
        "1e23",
        "9007199254740993",
        "9007199254740995",
        "18446744073709551615",
        "1.7976931348623158e308",
        "1.7976931348623159e308",
        "2.2250738585072011e-308",
        "2.2250738585072012e-308",
        "2.4703282292062327e-324",
        "2.4703282292062328e-324",
        "3.4028235677973366e38",
        "3.4028235677973367e38",
        "7.006492321624085e-46",
        "7.006492321624086e-46"
      })
  void boundaries(String text) {
    check(new BigDecimal(text));
  }

  @Test
  void aFloatIsRoundedOnce() {
    assertThat(DecimalToBinary.toFloat(7_038_531, -32)).isEqualTo(7.038531e-26f);
    assertThat((float) DecimalToBinary.toDouble(7_038_531, -32)).isNotEqualTo(7.038531e-26f);
  }

  @Test
  void everyExponentWithExtremeDigits() {
    for (long digits : new long[] {0, 1, 9, Long.MAX_VALUE, Long.MIN_VALUE, -1}) {
      for (int exponent = -400; exponent <= 400; exponent++) {
        check(digits, exponent);
      }
      check(digits, Integer.MIN_VALUE);
      check(digits, Integer.MAX_VALUE);
    }
  }

  @Test
  void randomDigitsOfEveryLength() {
    for (int i = 0; i < 50_000; i++) {
      long digits = random.nextLong() >>> random.nextInt(64);
      check(digits, random.nextInt(-350, 320));
      check(digits, random.nextInt(-66, 42));
    }
  }

  @Test
  void exactTiesAndTheirNeighbours() {
    for (int i = 0; i < 20_000; i++) {
      int bits = i % 2 == 0 ? 53 : 24;
      int exponent = random.nextInt(0, bits * 3 / 7);
      long fives = BigInteger.valueOf(5).pow(exponent).longValueExact();
      long odd = random.nextLong(1L << bits, 2L << bits) | 1;
      checkWithNeighbours((odd / fives) | 1, exponent);
      if (Math.multiplyHigh(odd, fives) == 0) {
        checkWithNeighbours(odd * fives, -exponent);
      }
    }
  }

  @Test
  void nineteenDigitsEitherSideOfAMidpoint() {
    for (int i = 0; i < 5_000; i++) {
      int shift = i % 4 == 0 ? random.nextInt(1, 64) : 1;
      double wide = Double.longBitsToDouble(random.nextLong() >>> shift);
      float narrow = Float.intBitsToFloat(random.nextInt() >>> Math.max(1, shift / 2));
      checkAroundMidpoint(wide, Math.ulp(wide));
      checkAroundMidpoint(narrow, Math.ulp(narrow));
    }
  }

  private static void checkAroundMidpoint(double value, double ulp) {
    if (Double.isFinite(value)) {
      BigDecimal midpoint = new BigDecimal(value).add(new BigDecimal(ulp).multiply(HALF));
      check(midpoint.round(new MathContext(19, RoundingMode.DOWN)));
      check(midpoint.round(new MathContext(19, RoundingMode.UP)));
    }
  }

  private static void checkWithNeighbours(long digits, int exponent) {
    for (int step = -1; step <= 1; step++) {
      check(digits + step, exponent);
    }
  }

  private static void check(BigDecimal value) {
    check(value.unscaledValue().longValue(), -value.scale());
  }

  private static void check(long digits, int exponent) {
    String text = Long.toUnsignedString(digits) + "e" + exponent;
    assertThat(Double.doubleToRawLongBits(DecimalToBinary.toDouble(digits, exponent)))
        .as(text)
        .isEqualTo(Double.doubleToRawLongBits(Double.parseDouble(text)));
    assertThat(Float.floatToRawIntBits(DecimalToBinary.toFloat(digits, exponent)))
        .as(text)
        .isEqualTo(Float.floatToRawIntBits(Float.parseFloat(text)));
  }
}
