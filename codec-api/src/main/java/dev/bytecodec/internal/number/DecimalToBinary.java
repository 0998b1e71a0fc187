package dev.bytecodec.internal.number;

/**
 * Rounds a decimal number to the nearest double or float, ties to even.
 *
 * <p>Short numbers take one floating-point operation on exact operands (Clinger). The others are
 * multiplied by the leading bits of a power of ten (Eisel and Lemire), of which 128 always settle
 * the rounding of 64 bits of digits (Mushtak and Lemire).
 */
public final class DecimalToBinary {
  /**
   * Clinger's method holds up to 53 bits, but that limit runs through the 15 to 17 digits of a
   * computed double and would make the branch a coin toss. This one is at 13 digits.
   */
  private static final int SHORT_DOUBLE_BITS = 44;

  /** Likewise below the 7 to 9 digits of a computed float. */
  private static final int SHORT_FLOAT_BITS = 20;

  private static final int MAX_EXACT_DOUBLE_POWER = 22;
  private static final int MAX_EXACT_FLOAT_POWER = 10;

  /** The last power of five that fits 64 bits. Beyond it, no input lies exactly on a tie. */
  private static final int MAX_TIE_POWER = 27;

  private static final double[] EXACT_POWERS = new double[MAX_EXACT_DOUBLE_POWER + 1];

  static {
    EXACT_POWERS[0] = 1;
    for (int i = 1; i < EXACT_POWERS.length; i++) {
      EXACT_POWERS[i] = EXACT_POWERS[i - 1] * 10;
    }
  }

  private DecimalToBinary() {}

  /**
   * Returns the double nearest to {@code digits} times ten to the {@code exponent10}: infinity if
   * that is too large and zero if it is too small.
   *
   * @param digits read as unsigned
   */
  public static double toDouble(long digits, int exponent10) {
    if (digits >>> SHORT_DOUBLE_BITS == 0
        && exponent10 >= -MAX_EXACT_DOUBLE_POWER
        && exponent10 <= MAX_EXACT_DOUBLE_POWER) {
      double exact = (double) digits;
      return exponent10 <= 0 ? exact / EXACT_POWERS[-exponent10] : exact * EXACT_POWERS[exponent10];
    }
    return Double.longBitsToDouble(toBits(digits, exponent10, 52, Double.MAX_EXPONENT));
  }

  /**
   * Returns the float nearest to {@code digits} times ten to the {@code exponent10}: infinity if
   * that is too large and zero if it is too small. The value is rounded once.
   *
   * @param digits read as unsigned
   */
  public static float toFloat(long digits, int exponent10) {
    if (digits >>> SHORT_FLOAT_BITS == 0
        && exponent10 >= -MAX_EXACT_FLOAT_POWER
        && exponent10 <= MAX_EXACT_FLOAT_POWER) {
      float exact = (float) digits;
      return exponent10 <= 0
          ? exact / (float) EXACT_POWERS[-exponent10]
          : exact * (float) EXACT_POWERS[exponent10];
    }
    return Float.intBitsToFloat((int) toBits(digits, exponent10, 23, Float.MAX_EXPONENT));
  }

  /**
   * Returns the double, or the float, nearest to up to seven digits of which so many are decimals.
   * Both operands are exact in either type, so the division rounds once.
   */
  public static double ofSevenDigits(int digits, int decimals, boolean single) {
    double power = EXACT_POWERS[decimals];
    return single ? (float) digits / (float) power : digits / power;
  }

  /** Rounds with one multiplication, unless the result is not normal or is close to a tie. */
  private static long toBits(long digits, int exponent10, int fractionBits, int bias) {
    if (digits == 0 || exponent10 < PowersOfTen.MIN || exponent10 > PowersOfTen.MAX) {
      return digits == 0 || exponent10 < 0 ? 0 : infinity(fractionBits, bias);
    }
    int zeros = Long.numberOfLeadingZeros(digits);
    long scaled = digits << zeros;
    long power = PowersOfTen.high(exponent10);
    // Both factors have their top bit set, so adding both makes the signed product unsigned.
    long product = Math.multiplyHigh(scaled, power) + scaled + power;
    int top = (int) (product >>> 63);
    int exponent = PowersOfTen.log2(exponent10) + 62 + top - zeros + bias;
    int dropped = 62 + top - fractionBits;

    // The true product is less than two above this one. That matters only if the dropped bits are
    // exactly a half or one less, and those alone leave zeros here.
    long half = 1L << (dropped - 1);
    long distance = (product + half + 1) & (2 * half - 2);
    if (distance == 0 || exponent < 0 || exponent >= 2 * bias) {
      return toBitsInFull(digits, exponent10, fractionBits, bias);
    }
    // The exponent is one short: the significand's leading bit adds to it, as does any carry.
    return ((long) exponent << fractionBits) + (((product >>> (dropped - 1)) + 1) >>> 1);
  }

  /** Rounds with all 128 bits of the power. */
  private static long toBitsInFull(long digits, int exponent10, int fractionBits, int bias) {
    int zeros = Long.numberOfLeadingZeros(digits);
    long scaled = digits << zeros;
    long power = PowersOfTen.high(exponent10);
    long carried = PowersOfTen.multiplyHigh(scaled, PowersOfTen.low(exponent10));
    long low = scaled * power + carried;
    long high =
        PowersOfTen.multiplyHigh(scaled, power) + (Long.compareUnsigned(low, carried) < 0 ? 1 : 0);
    int top = (int) (high >>> 63);
    int exponent = PowersOfTen.log2(exponent10) + 62 + top - zeros + bias;
    if (exponent >= 2 * bias) {
      return infinity(fractionBits, bias);
    }
    int dropped = 62 + top - fractionBits + Math.max(-exponent, 0);
    if (dropped > Long.SIZE) {
      return 0;
    }
    long halves = high >>> (dropped - 1);
    long significand = halves >>> 1;
    long increment = isTie(high, low, dropped, exponent10) ? significand & 1 : halves & 1;
    return ((long) Math.max(exponent, 0) << fractionBits) + significand + increment;
  }

  private static boolean isTie(long high, long low, int dropped, int exponent10) {
    if (Math.abs(exponent10) > MAX_TIE_POWER) {
      return false;
    }
    // A negative power was rounded down, which leaves the product of a tie one short of it.
    long shortfall = exponent10 < 0 ? 1 : 0;
    return low + shortfall == 0 && (high + shortfall) << -dropped == Long.MIN_VALUE;
  }

  private static long infinity(int fractionBits, int bias) {
    return (2L * bias + 1) << fractionBits;
  }
}
