package dev.bytecodec.kit;

import dev.bytecodec.internal.number.NumberLimits;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Holds big numbers to a reader's {@link Bounds}, which count decimal digits in every format.
 * Without these checks a few bytes of input could cost minutes of arithmetic.
 *
 * <p>Each check throws a {@link ReadFailure} with the reason {@code LIMIT_EXCEEDED}, at the mark
 * that it is given.
 */
public final class BigNumbers {
  private BigNumbers() {}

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
    if (!plain && NumberLimits.exceedsExponent(value, bounds)) {
      throw exponentTooLarge(bounds, mark);
    }
  }

  /**
   * Checks a value that was parsed from the text of a string, if it is a {@code BigInteger} or a
   * {@code BigDecimal}. Any other value passes.
   */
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
   * Counts digits that a number will have and the input does not spell out, as an exponent adds
   * them. Call it before the arithmetic. It fails once the reader's document has too many for its
   * size.
   */
  public static void payForDigits(long count, WireReader in, long mark) {
    NumberLimits.payForDigits(count, in, mark);
  }

  /** Returns the failure for a number with too many digits, to throw before it is converted. */
  public static ReadFailure tooLong(Bounds bounds, long mark) {
    return NumberLimits.tooLong(bounds, mark);
  }

  /** Returns the failure for a number whose exponent is too far from zero. */
  public static ReadFailure exponentTooLarge(Bounds bounds, long mark) {
    return NumberLimits.exponentTooLarge(bounds, mark);
  }
}
