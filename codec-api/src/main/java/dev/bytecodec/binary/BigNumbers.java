package dev.bytecodec.binary;

import dev.bytecodec.number.FloatPrinter;
import dev.bytecodec.spi.ReadFailure;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Holds big numbers to a reader's limits, which count decimal digits whatever the encoding. */
public final class BigNumbers {
  private BigNumbers() {}

  /** Returns the item of an integer of any size. */
  public static Item integer(BinaryInput in, BigInteger value, int end) {
    checkDigits(in, value);
    return new Item(
        Item.Kind.INTEGER, value.bitLength() < Long.SIZE ? (Object) value.longValue() : value, end);
  }

  /** Returns the item of digits times a power of ten. */
  public static Item decimal(BinaryInput in, BigInteger digits, long exponent, int end) {
    if (exponent < -Integer.MAX_VALUE || exponent > Integer.MAX_VALUE) {
      throw exponentTooLarge(in);
    }
    checkDigits(in, digits);
    return decimal(in, new BigDecimal(digits, (int) -exponent), end);
  }

  /** Returns the item of a decimal whose digits are known to be few enough. */
  public static Item decimal(BinaryInput in, BigDecimal value, int end) {
    // As in JSON, a number that is short enough without an exponent has none to limit.
    boolean plain = value.scale() >= 0 && value.scale() <= in.bounds.maxNumberLength();
    if (!plain && Math.abs(value.precision() - 1L - value.scale()) > in.bounds.maxExponent()) {
      throw exponentTooLarge(in);
    }
    return new Item(Item.Kind.DECIMAL, value, end);
  }

  /** A digit is between three and four bits, so only numbers near the limit are counted out. */
  static void checkDigits(BinaryInput in, BigInteger value) {
    long max = in.bounds.maxNumberLength();
    int bits = value.bitLength();
    if (bits > 3 * max && (bits > 4 * max || new BigDecimal(value).precision() > max)) {
      throw tooLong(in);
    }
  }

  /** Returns the failure for a number with too many digits. */
  public static ReadFailure tooLong(BinaryInput in) {
    return BinaryErrors.limit(
        in,
        "the number is longer than " + in.bounds.maxNumberLength() + " characters",
        "MaxNumberLength");
  }

  /** Returns the failure for a number whose exponent is too far from zero. */
  public static ReadFailure exponentTooLarge(BinaryInput in) {
    return BinaryErrors.limit(
        in, "the number's exponent is beyond " + in.bounds.maxExponent(), "MaxExponent");
  }

  /** Returns the shortest decimal that reads back as a finite double. */
  public static BigDecimal shortest(double value) {
    return new BigDecimal(FloatPrinter.toString(value));
  }
}
