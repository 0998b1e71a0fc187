package dev.bytecodec.internal.number;

import dev.bytecodec.spi.WireReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Narrows decimals to integers, and never raises ten to an exponent only to refuse the result. */
public final class WholeNumbers {
  static final int MAX_LONG_DIGITS = 19;

  private static final int POWER_STEP = 128;

  /**
   * Ten to each multiple of the step, up to the default limit on exponents: 170 KB once all have
   * been needed. Threads may race for an entry, since it is immutable.
   */
  private static final @Nullable BigInteger[] POWERS = new BigInteger[80];

  private WholeNumbers() {}

  /** Returns whether a number has more digits before its point than any {@code long}. */
  public static boolean isLongerThanLong(BigDecimal number) {
    return integerDigits(number) > MAX_LONG_DIGITS;
  }

  /** Returns whether an integer is within a range. */
  public static boolean isWithin(BigInteger whole, long min, long max) {
    return whole.bitLength() < Long.SIZE && whole.longValue() >= min && whole.longValue() <= max;
  }

  /**
   * Returns the number at a mark as an integer, or null if it has a fraction. The reader's document
   * pays for the digits that the exponent adds.
   */
  public static @Nullable BigInteger exact(BigDecimal number, WireReader in, long mark) {
    if (number.signum() == 0) {
      return BigInteger.ZERO;
    }
    if (integerDigits(number) <= 0) {
      return null;
    }
    if (number.scale() < 0) {
      NumberLimits.payForDigits(-(long) number.scale(), in, mark);
      return withZeros(number.unscaledValue(), -number.scale());
    }
    BigInteger whole = number.toBigInteger();
    return number.scale() == 0 || new BigDecimal(whole).compareTo(number) == 0 ? whole : null;
  }

  /** To work a large power out takes far longer than to multiply it by a small number. */
  private static BigInteger withZeros(BigInteger digits, int zeros) {
    int steps = Math.min(zeros / POWER_STEP, POWERS.length - 1);
    BigInteger power = POWERS[steps];
    if (power == null) {
      power = BigInteger.TEN.pow(steps * POWER_STEP);
      POWERS[steps] = power;
    }
    return new BigDecimal(digits, steps * POWER_STEP - zeros).toBigInteger().multiply(power);
  }

  /**
   * As {@link BigDecimal#stripTrailingZeros}, which divides once for each zero. This takes them off
   * in runs of halving length.
   */
  public static BigDecimal stripZeros(BigDecimal number) {
    if (number.precision() <= MAX_LONG_DIGITS) {
      return number.stripTrailingZeros();
    }
    BigInteger digits = number.unscaledValue();
    long scale = number.scale();
    // A multiple of a power of ten is a multiple of the same power of two.
    for (int run = Integer.highestOneBit(digits.getLowestSetBit()); run > 0; run >>= 1) {
      BigInteger[] parts = digits.divideAndRemainder(BigInteger.TEN.pow(run));
      if (parts[1].signum() == 0) {
        digits = parts[0];
        scale -= run;
      }
    }
    return new BigDecimal(digits, Math.toIntExact(scale));
  }

  /** Returns how many digits stand before the point; zero or less for a number below one. */
  private static long integerDigits(BigDecimal number) {
    return number.signum() == 0 ? 0 : (long) number.precision() - number.scale();
  }
}
