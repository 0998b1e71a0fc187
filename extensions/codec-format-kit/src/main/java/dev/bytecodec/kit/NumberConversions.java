package dev.bytecodec.kit;

import dev.bytecodec.internal.number.FloatPrinter;
import dev.bytecodec.internal.number.WholeNumbers;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Converts the number that a document holds to the type that is wanted, by the rules of every
 * format: an integer or a decimal is exact or refused, and a float is the nearest.
 *
 * <p>Each method takes a {@code Long}, {@code Double}, {@code BigInteger} or {@code BigDecimal}
 * that is within the limits of {@link BigNumbers}. One that is given a mark refuses by throwing a
 * {@link ReadFailure} at that mark. None consumes input.
 */
public final class NumberConversions {
  private NumberConversions() {}

  /**
   * Returns a number as an integer within a range. {@code 5.0} is 5, and {@code 5.5} is refused.
   */
  public static long toLong(Number number, long min, long max, WireReader in, long mark) {
    return number instanceof Long whole && whole >= min && whole <= max
        ? whole
        : narrow(number, min, max, in, mark);
  }

  private static long narrow(Number number, long min, long max, WireReader in, long mark) {
    BigInteger whole =
        WholeNumbers.isLongerThanLong(allDigits(number, mark))
            ? null
            : toBigInteger(number, in, mark);
    if (whole == null || !WholeNumbers.isWithin(whole, min, max)) {
      throw invalid(number, mark, "an integer from " + min + " to " + max).summary("out of range");
    }
    return whole.longValue();
  }

  /**
   * Returns a number as an integer. The reader's document pays for the digits that an exponent
   * adds.
   */
  public static BigInteger toBigInteger(Number number, WireReader in, long mark) {
    BigInteger whole = WholeNumbers.exact(allDigits(number, mark), in, mark);
    if (whole == null) {
      throw invalid(number, mark, MessageParts.AN_INTEGER);
    }
    return whole;
  }

  /**
   * A double counts with its exact binary value here, since its shortest decimal may be another
   * integer.
   */
  private static BigDecimal allDigits(Number number, long mark) {
    requireFinite(number, mark, MessageParts.AN_INTEGER);
    return number instanceof Double binary ? new BigDecimal(binary) : decimalOf(number);
  }

  /** As {@link #decimalOf}, and refuses NaN and the infinities. */
  public static BigDecimal toBigDecimal(Number number, long mark) {
    requireFinite(number, mark, "a finite number");
    return decimalOf(number);
  }

  /**
   * Returns a finite number as a decimal. For a double, that is the shortest one that reads back as
   * it.
   */
  public static BigDecimal decimalOf(Number number) {
    if (number instanceof BigDecimal exact) {
      return exact;
    } else if (number instanceof BigInteger big) {
      return new BigDecimal(big);
    }
    return number instanceof Double binary
        ? new BigDecimal(FloatPrinter.toString(binary))
        : BigDecimal.valueOf(number.longValue());
  }

  /** As {@link #nearest}, and refuses a finite number that is too large for the type. */
  public static double toFloating(Number number, boolean single, long mark) {
    double value = nearest(number, single);
    if (Double.isInfinite(value) && !(number instanceof Double given && given.isInfinite())) {
      throw invalid(number, mark, "a number that fits a " + (single ? "float" : "double"))
          .summary("out of range");
    }
    return value;
  }

  /**
   * Returns the double that is nearest to a number, which is infinite if the number is too large.
   *
   * @param single whether to return the nearest {@code float} instead
   */
  public static double nearest(Number number, boolean single) {
    if (number instanceof BigDecimal) {
      // The conversions of BigDecimal itself may round twice.
      return single ? Float.parseFloat(number.toString()) : Double.parseDouble(number.toString());
    }
    return single ? number.floatValue() : number.doubleValue();
  }

  private static void requireFinite(Number number, long mark, String expected) {
    if (number instanceof Double binary && !Double.isFinite(binary)) {
      throw invalid(number, mark, expected);
    }
  }

  private static ReadFailure invalid(Number number, long mark, String expected) {
    String text =
        number instanceof Double binary && Double.isFinite(binary)
            ? FloatPrinter.toString(binary)
            : number.toString();
    return new ReadFailure(ReadFailure.Reason.INVALID_VALUE, mark)
        .expected(expected)
        .found(MessageParts.cut(text));
  }
}
