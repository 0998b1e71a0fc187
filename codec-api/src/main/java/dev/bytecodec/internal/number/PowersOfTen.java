package dev.bytecodec.internal.number;

/**
 * The first 128 bits of each power of ten that reading or printing a double can need.
 *
 * <p>Ten to the {@code n} is {@code high(n):low(n)} times two to the {@code log2(n) - 127}, rounded
 * down. The top bit of {@code high(n)} is always set.
 */
final class PowersOfTen {
  static final int MIN = -342;
  static final int MAX = 324;

  /** Three limbs of this width leave 40 guard bits, and room in each long for a carry. */
  private static final int LIMB = 56;

  private static final long LIMB_MASK = (1L << LIMB) - 1;
  private static final long[] TABLE = new long[2 * (MAX - MIN + 1)];

  static {
    fill(1, MAX, 10, 8);
    fill(-1, MIN, 8, 5);
  }

  private PowersOfTen() {}

  static long high(int exponent) {
    return TABLE[2 * (exponent - MIN)];
  }

  static long low(int exponent) {
    return TABLE[2 * (exponent - MIN) + 1];
  }

  /** Returns the floor of the binary logarithm of a power of ten: 217706 / 2^16 is log2(10). */
  static int log2(int exponent) {
    return (exponent * 217_706) >> 16;
  }

  /** Returns the upper half of the unsigned 128-bit product. */
  static long multiplyHigh(long a, long b) {
    // Read as signed, a factor with its top bit set is 2^64 short, which takes the other factor
    // off the upper half.
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  /**
   * Walks from one to a power of ten, at each step scaling a 168-bit significand by a ratio between
   * one and two that is ten, or a tenth, times a power of two. What the steps drop stays within the
   * guard bits.
   */
  private static void fill(int step, int last, int numerator, int denominator) {
    long top = 1L << (LIMB - 1);
    long middle = 0;
    long bottom = 0;
    for (int exponent = 0; exponent != last + step; exponent += step) {
      TABLE[2 * (exponent - MIN)] = (top << 8) | (middle >>> 48);
      TABLE[2 * (exponent - MIN) + 1] = (middle << 16) | (bottom >>> 40);

      bottom *= numerator;
      middle = middle * numerator + (bottom >>> LIMB);
      top = top * numerator + (middle >>> LIMB);

      long divisor = (top / denominator) >>> LIMB == 0 ? denominator : 2L * denominator;
      middle = ((top % divisor) << LIMB) | (middle & LIMB_MASK);
      bottom = ((middle % divisor) << LIMB) | (bottom & LIMB_MASK);
      top /= divisor;
      middle /= divisor;
      bottom /= divisor;
    }
  }
}
