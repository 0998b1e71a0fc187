package dev.bytecodec.internal.number;

import dev.bytecodec.carry.Budget;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.math.BigDecimal;

/**
 * Holds big numbers to the limits, which count decimal digits in every format. Each failure is at
 * the mark that is given.
 */
public final class NumberLimits {
  private NumberLimits() {}

  /**
   * Goes by the exponent with one digit before the point, so that what was read can be written and
   * read again.
   */
  public static boolean exceedsExponent(BigDecimal value, Bounds bounds) {
    return Math.abs(value.precision() - 1L - value.scale()) > bounds.maxExponent();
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
