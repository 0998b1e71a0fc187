package dev.bytecodec.internal.number;

import dev.bytecodec.carry.Budget;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Holds big numbers to the limits, which count decimal digits in every format. Each failure is at
 * the mark that is given.
 */
public final class NumberLimits {
  private NumberLimits() {}

  /** Refuses an integer with too many digits. */
  public static void checkDigits(BigInteger value, Bounds bounds, long mark) {
    // A digit is between three and four bits, so only numbers near the limit are counted out.
    long max = bounds.maxNumberLength();
    int bits = value.bitLength();
    if (bits > 3 * max && (bits > 4 * max || new BigDecimal(value).precision() > max)) {
      throw tooLong(bounds, mark);
    }
  }

  /** Refuses a decimal that could not be spelled within the limits, with or without an exponent. */
  public static void checkExponent(BigDecimal value, Bounds bounds, long mark) {
    boolean plain = value.scale() >= 0 && value.scale() <= bounds.maxNumberLength();
    if (!plain && exceedsExponent(value, bounds)) {
      throw exponentTooLarge(bounds, mark);
    }
  }

  /**
   * Goes by the exponent with one digit before the point, so that what was read can be written and
   * read again.
   */
  public static boolean exceedsExponent(BigDecimal value, Bounds bounds) {
    return Math.abs(value.precision() - 1L - value.scale()) > bounds.maxExponent();
  }

  /** Holds a value that was parsed from a string to the limits, if it is a big number. */
  public static void checkQuoted(
      Object value, String text, WireReader in, Bounds bounds, long mark) {
    if (value instanceof BigInteger whole) {
      checkDigits(whole, bounds, mark);
      payForDigits(whole.bitLength() * 3L / 10 - text.length(), in, mark);
    } else if (value instanceof BigDecimal exact) {
      checkDigits(exact.unscaledValue(), bounds, mark);
      checkExponent(exact, bounds, mark);
    }
  }

  /**
   * Takes the digits that an exponent adds to a number from the document's {@link Budget}. As few
   * as a {@code long} has are free.
   */
  public static void payForDigits(long count, WireReader in, long mark) {
    if (count > WholeNumbers.MAX_LONG_DIGITS && !Budget.spendDigits(in, count)) {
      throw new ReadFailure(ReadFailure.Reason.LIMIT_EXCEEDED, mark)
          .summary("the exponents of the numbers add up to too many digits for input of this size")
          .hint("raise Limits.withMaxExponent to read it");
    }
  }

  /** Returns the failure for a number with too many digits. */
  public static ReadFailure tooLong(Bounds bounds, long mark) {
    return new ReadFailure(ReadFailure.Reason.LIMIT_EXCEEDED, mark)
        .summary("the number is longer than " + bounds.maxNumberLength() + " characters")
        .hint("raise Limits.withMaxNumberLength to read it");
  }

  /** Returns the failure for a number whose exponent is too far from zero. */
  public static ReadFailure exponentTooLarge(Bounds bounds, long mark) {
    return new ReadFailure(ReadFailure.Reason.LIMIT_EXCEEDED, mark)
        .summary("the number's exponent is beyond " + bounds.maxExponent())
        .hint("raise Limits.withMaxExponent to read it");
  }
}
