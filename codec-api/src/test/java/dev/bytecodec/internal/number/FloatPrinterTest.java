package dev.bytecodec.internal.number;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloatPrinterTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0",
        "-0.0",
        "1.0",
        "0.5",
        "100.0",
        "-19.99",
        "0.001",
        "9.99E-4",
        "9.0E-4",
        "9999.99",
        "10000.0",
        "1.0E-4",
        "9999999.0",
        "1.0E7",
        "1.25E10"
      })
  void layout(String text) {
    assertThat(printDouble(Double.parseDouble(text))).isEqualTo(text);
    assertThat(printFloat(Float.parseFloat(text))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5.0E-324",
        "1.0E-323",
        "1.0E23",
        "2.0E23",
        "0.30000000000000004",
        "-0.0012345678901234567",
        "-2.2250738585072014E-308",
        "1.7976931348623157E308"
      })
  void hardDoubles(String text) {
    assertThat(printDouble(Double.parseDouble(text))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0E-45", "1.1754944E-38", "3.4028235E38", "1.6777216E7"})
  void hardFloats(String text) {
    assertThat(printFloat(Float.parseFloat(text))).isEqualTo(text);
  }

  @Test
  void powersOfTwoAndTenAndTheirNeighbours() {
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      checkWithNeighbours(Math.scalb(1.0, exponent));
      checkWithNeighbours(Double.parseDouble("1e" + exponent));
    }
  }

  @Test
  void smallestSubnormals() {
    for (int i = 1; i < 500; i++) {
      checkDouble(Double.longBitsToDouble(i));
      checkFloat(Float.intBitsToFloat(i));
    }
  }

  @Test
  void randomBits() {
    for (int i = 0; i < 5_000; i++) {
      checkDouble(Double.longBitsToDouble(random.nextLong()));
      checkFloat(Float.intBitsToFloat(random.nextInt()));
    }
  }

  @Test
  void shortDecimals() {
    for (int i = 0; i < 3_000; i++) {
      long digits = random.nextLong() >> random.nextInt(8, 64);
      checkWithNeighbours(Double.parseDouble(digits + "e" + random.nextInt(-20, 10)));
    }
  }

  @Test
  void pricesAndWholeNumbers() {
    for (int i = 0; i < 3_000; i++) {
      long digits = random.nextLong() >> random.nextInt(22, 64);
      checkWithNeighbours(Double.parseDouble(digits + "e" + random.nextInt(-5, 1)));
    }
  }

  /** Here the ends of an interval, and ties between two candidates, are short decimals. */
  @Test
  void valuesWithFewBitsAfterThePoint() {
    for (int i = 0; i < 5_000; i++) {
      checkDouble(Math.scalb((double) (random.nextLong() >> 10), random.nextInt(-8, 12)));
      checkFloat(Math.scalb((float) (random.nextInt() >> 7), random.nextInt(-8, 12)));
    }
  }

  private static void checkWithNeighbours(double value) {
    checkDouble(Math.nextDown(value));
    checkDouble(value);
    checkDouble(Math.nextUp(value));
    checkFloat(Math.nextDown((float) value));
    checkFloat((float) value);
    checkFloat(Math.nextUp((float) value));
  }

  private static void checkDouble(double value) {
    if (Double.isFinite(value) && value != 0) {
      check(printDouble(value), new BigDecimal(value), text -> Double.parseDouble(text) == value);
    }
  }

  private static void checkFloat(float value) {
    if (Float.isFinite(value) && value != 0) {
      check(printFloat(value), new BigDecimal(value), text -> Float.parseFloat(text) == value);
    }
  }

  /** Searches from one digit fewer than was printed: anything shorter is also found there. */
  private static void check(String printed, BigDecimal exact, Predicate<String> readsBack) {
    int length = new BigDecimal(printed).stripTrailingZeros().precision();
    for (int digits = Math.max(1, length - 1); ; digits++) {
      for (RoundingMode mode :
          List.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP)) {
        BigDecimal candidate = exact.round(new MathContext(digits, mode));
        if (readsBack.test(candidate.toString())) {
          assertThat(printed).isEqualTo(layOut(candidate.stripTrailingZeros()));
          return;
        }
      }
    }
  }

  private static String layOut(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    boolean plain = exponent >= -3 && exponent < 7;
    BigDecimal shown = plain ? value : value.scaleByPowerOfTen(-exponent);
    return shown.setScale(Math.max(1, shown.scale())).toPlainString()
        + (plain ? "" : "E" + exponent);
  }

  private static String printDouble(double value) {
    byte[] out = new byte[1 + FloatPrinter.MAX_LENGTH];
    return new String(out, 1, FloatPrinter.print(value, out, 1) - 1, US_ASCII);
  }

  private static String printFloat(float value) {
    byte[] out = new byte[1 + FloatPrinter.MAX_LENGTH];
    return new String(out, 1, FloatPrinter.print(value, out, 1) - 1, US_ASCII);
  }
}
