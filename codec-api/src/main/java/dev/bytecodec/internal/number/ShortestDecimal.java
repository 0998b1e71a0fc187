package dev.bytecodec.internal.number;

/**
 * Finds the shortest decimal that rounds to {@code significand * 2^exponent}, and of those the
 * closest, by Giulietti's Schubfach method.
 *
 * <p>The unit is the greatest power of ten that is no wider than the interval of numbers that round
 * to the value. That interval then holds at most one multiple of ten units, which is the answer if
 * it is there, and at least one whole number of units, of which the closest is the answer if not.
 */
final class ShortestDecimal {
  /** What {@link #lastDigit} returns when the estimate cannot tell. */
  static final int UNDECIDED = -1;

  /** The fixed point of the estimate: ten times a fraction still fits a long. */
  private static final int POINT = 60;

  private static final long ONE = 1L << POINT;
  private static final long HALF = ONE / 2;

  /** A power of two above any error in the estimate, even once multiplied by ten. */
  private static final long SLACK = 64;

  private ShortestDecimal() {}

  /**
   * Returns the exponent of the unit for a value midway between its neighbours: 315653 / 2^20 is
   * log10(2).
   */
  static int unit(int exponent) {
    return (exponent * 315_653) >> 20;
  }

  /**
   * Returns the exponent of the unit for a power of two, whose lower neighbour is twice as near:
   * -131008 / 2^20 is log10(3/4).
   */
  static int lopsidedUnit(int exponent) {
    return (exponent * 315_653 - 131_008) >> 20;
  }

  /**
   * Estimates the last digit of the answer for a value midway between its neighbours, or returns
   * {@link #UNDECIDED}. It scales the value alone, where {@link #exact} also scales both ends of
   * the interval, and takes no branch that depends on the digits.
   */
  static int lastDigit(long significand, int exponent, int unit) {
    int power = -unit - 1;
    int shift = shift(exponent, power);
    long fraction = fraction(significand << shift, power);
    long gap = HALF - Math.abs(fraction - HALF) - radius(power, shift);
    long tenths = fraction * 10 + HALF;
    if (((gap + SLACK) & -2 * SLACK) == 0 || ((tenths + SLACK) & (ONE - 2 * SLACK)) == 0) {
      return UNDECIDED;
    }
    // The gap is negative if the nearest multiple of ten units lies inside the interval.
    return (int) ((tenths >>> POINT) & ~(gap >> 63));
  }

  /**
   * Returns the digits before a {@link #lastDigit} that was decided: the tens of units at the top
   * of the interval. The JIT shares the work of the two, and these digits need not wait for that
   * one.
   */
  static long tens(long significand, int exponent, int unit) {
    int power = -unit - 1;
    int shift = shift(exponent, power);
    long scaled = significand << shift;
    return (eighths(scaled, power) >>> 3)
        + ((fraction(scaled, power) + radius(power, shift)) >>> POINT);
  }

  private static int shift(int exponent, int power) {
    return exponent + PowersOfTen.log2(power) + 4;
  }

  /** Returns the value in tens of units, with its point three bits up. */
  private static long eighths(long scaled, int power) {
    return Math.multiplyHigh(scaled, PowersOfTen.high(power)) + scaled;
  }

  /** Returns what the value has beyond whole tens of units. It may pass one by a little. */
  private static long fraction(long scaled, int power) {
    return ((eighths(scaled, power) & 7) << (POINT - 3))
        + ((scaled * PowersOfTen.high(power)) >>> 7)
        + (Math.multiplyHigh(scaled, PowersOfTen.low(power) >>> 1) >>> 6);
  }

  /** Returns half the width of the interval, in tens of units. */
  private static long radius(int power, int shift) {
    return PowersOfTen.high(power) >>> (8 - shift);
  }

  /** Returns the answer in units, for any value above zero. */
  static long exact(long significand, int exponent, int unit, boolean lopsided) {
    int shift = exponent + PowersOfTen.log2(-unit) + 1;
    long quarters = significand << 2;
    // A tie rounds to the even significand, so an odd one does not own the ends of its interval.
    long open = significand & 1;
    long from = scale((quarters - (lopsided ? 1 : 2)) << shift, -unit) + open;
    long value = scale(quarters << shift, -unit);
    long to = scale((quarters + 2) << shift, -unit) - open;

    long multipleOfTen = to / 40 * 10;
    if (multipleOfTen << 2 >= from) {
      return multipleOfTen;
    }
    long below = value >> 2;
    long nearest = (value + 1 + (below & 1)) >> 2;
    return nearest << 2 >= from ? nearest : nearest + 1;
  }

  /**
   * Multiplies by a power of ten and rounds to odd: the lowest bit is set if any fraction was lost,
   * so that comparisons with even numbers come out as they would for the true product.
   */
  private static long scale(long value, int power) {
    // The method needs the power rounded up. No entry of the table carries when it is.
    long carried = PowersOfTen.multiplyHigh(value, PowersOfTen.low(power) + 1);
    long high = PowersOfTen.high(power);
    long fraction = value * high + carried;
    long whole =
        PowersOfTen.multiplyHigh(value, high)
            + (Long.compareUnsigned(fraction, carried) < 0 ? 1 : 0);
    return fraction == 0 ? whole : whole | 1;
  }
}
