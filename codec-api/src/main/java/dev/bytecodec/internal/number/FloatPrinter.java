package dev.bytecodec.internal.number;

import java.nio.charset.StandardCharsets;

/**
 * Writes finite doubles and floats in ASCII, with the fewest digits that read back as the same
 * value, and among those the closest to it.
 *
 * <p>The layout is that of {@link Double#toString}: {@code 0.001} to {@code 9999999.0} are plain,
 * the rest are like {@code 1.25E10}, and there is always a digit after the point. The digits differ
 * from those of recent JDKs only for a few of the least subnormals, where one digit is enough and
 * they print two: {@code 5.0E-324} for {@code 4.9E-324}.
 */
public final class FloatPrinter {
  /** The room that a call needs. It may overwrite all of it, however short the text. */
  public static final int MAX_LENGTH = 32;

  private static final int DOUBLE_FRACTION_BITS = 52;
  private static final int FLOAT_FRACTION_BITS = 23;

  /** The exponents of the lowest bit of the least double and float. */
  private static final int DOUBLE_MIN_EXPONENT = Double.MIN_EXPONENT - DOUBLE_FRACTION_BITS;

  private static final int FLOAT_MIN_EXPONENT = Float.MIN_EXPONENT - FLOAT_FRACTION_BITS;

  /** 2^89 / 10^8, rounded up: it divides 16 digits without the fix-up of a signed division. */
  private static final long HUNDRED_MILLIONTH = 0x55E63B88C230E77FL;

  private static final long LEAST_OF_16_DIGITS = 1_000_000_000_000_000L;

  private FloatPrinter() {}

  /** Writes a finite value at {@code at} and returns the index after it. */
  public static int print(double value, byte[] out, int at) {
    long bits = Double.doubleToRawLongBits(value);
    at = writeSign((int) (bits >>> 63), out, at);
    double magnitude = Math.abs(value);
    // No two decimals of up to 15 digits read as the same double, so one that does is the shortest.
    double scaled = Math.rint(magnitude * 1e4);
    if (magnitude < 1e7 && scaled / 1e4 == magnitude && (magnitude >= 1e-3 || magnitude == 0)) {
      return DecimalLayout.writeFourDecimals((long) scaled, out, at);
    }
    return printDouble(bits, out, at);
  }

  /** Writes a finite value at {@code at} and returns the index after it. */
  public static int print(float value, byte[] out, int at) {
    int bits = Float.floatToRawIntBits(value);
    at = writeSign(bits >>> 31, out, at);
    float magnitude = Math.abs(value);
    // No two decimals of up to 6 digits read as the same float, so one that does is the shortest.
    float scaled = (float) Math.rint(magnitude * 100.0);
    if (magnitude < 1e4f && scaled / 100 == magnitude) {
      return DecimalLayout.writeFourDecimals(100 * (long) scaled, out, at);
    }
    return printFloat(bits, out, at);
  }

  private static int printDouble(long bits, byte[] out, int at) {
    int field = (int) (bits >>> DOUBLE_FRACTION_BITS) & 0x7FF;
    long fraction = bits & ((1L << DOUBLE_FRACTION_BITS) - 1);
    if (field == 0) {
      return printExactly(fraction, DOUBLE_MIN_EXPONENT, false, out, at);
    }
    long significand = fraction | (1L << DOUBLE_FRACTION_BITS);
    int exponent = field - 1 + DOUBLE_MIN_EXPONENT;
    int unit = ShortestDecimal.unit(exponent);
    int last = ShortestDecimal.lastDigit(significand, exponent, unit);
    boolean lopsided = fraction == 0 && field > 1 && !isShortPower(field - Double.MAX_EXPONENT);
    if (lopsided || last == ShortestDecimal.UNDECIDED) {
      return printExactly(significand, exponent, lopsided, out, at);
    }
    long tens = ShortestDecimal.tens(significand, exponent, unit);
    int zeros = (int) ((tens - LEAST_OF_16_DIGITS) >>> 63); // The tens have 15 or 16 digits.
    return write(tens, last, zeros, unit + 16 - zeros, out, at);
  }

  private static int printFloat(int bits, byte[] out, int at) {
    int field = (bits >>> FLOAT_FRACTION_BITS) & 0xFF;
    int fraction = bits & ((1 << FLOAT_FRACTION_BITS) - 1);
    if (field == 0) {
      return printExactly(fraction, FLOAT_MIN_EXPONENT, false, out, at);
    }
    int significand = fraction | (1 << FLOAT_FRACTION_BITS);
    int exponent = field - 1 + FLOAT_MIN_EXPONENT;
    int unit = ShortestDecimal.unit(exponent);
    int last = ShortestDecimal.lastDigit(significand, exponent, unit);
    boolean lopsided = fraction == 0 && field > 1 && !isShortPower(field - Float.MAX_EXPONENT);
    if (lopsided || last == ShortestDecimal.UNDECIDED) {
      return printExactly(significand, exponent, lopsided, out, at);
    }
    long tens = Digits.eight(ShortestDecimal.tens(significand, exponent, unit));
    // The tens have 6 to 8 digits. The leading zeros shift out and the last digit shifts in; that
    // takes two shifts because one of 64 would do nothing.
    int skipped = Long.numberOfTrailingZeros(tens) & -Byte.SIZE;
    long head = (tens >>> skipped) | (((long) last << 1) << (63 - skipped));
    return DecimalLayout.write(head, last >>> skipped, 0, 0, unit + 8 - (skipped >>> 3), out, at);
  }

  /** Writes a minus sign, and steps past it only if the sign bit is set. */
  private static int writeSign(int signBit, byte[] out, int at) {
    out[at] = '-';
    return at + signBit;
  }

  /**
   * Tells whether a power of two, such as 0.125, has at most six digits. It is then its own
   * shortest form, whatever the shape of its interval.
   */
  private static boolean isShortPower(int exponent) {
    return exponent >= -8 && exponent <= 19;
  }

  private static int printExactly(
      long significand, int exponent, boolean lopsided, byte[] out, int at) {
    int unit = lopsided ? ShortestDecimal.lopsidedUnit(exponent) : ShortestDecimal.unit(exponent);
    long digits = ShortestDecimal.exact(significand, exponent, unit, lopsided);
    while (digits < 10 * LEAST_OF_16_DIGITS) {
      digits *= 10;
      unit--;
    }
    return write(digits / 10, (int) (digits % 10), 0, unit + 16, out, at);
  }

  private static int write(
      long sixteenDigits, int last, int zeros, int exponent, byte[] out, int at) {
    long head = Math.multiplyHigh(sixteenDigits, HUNDRED_MILLIONTH) >>> 25;
    long tail = sixteenDigits - head * Digits.WORD_LIMIT;
    return DecimalLayout.write(
        Digits.eight(head), Digits.eight(tail), last, zeros, exponent, out, at);
  }

  /** Returns the text of a finite value. */
  public static String toString(float value) {
    byte[] text = new byte[MAX_LENGTH];
    return new String(text, 0, print(value, text, 0), StandardCharsets.ISO_8859_1);
  }

  /** Returns the text of a finite value. */
  public static String toString(double value) {
    byte[] text = new byte[MAX_LENGTH];
    return new String(text, 0, print(value, text, 0), StandardCharsets.ISO_8859_1);
  }
}
