package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.number.FloatPrinter;
import dev.bytecodec.internal.number.NumberLimits;
import dev.bytecodec.spi.ReadFailure;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Makes the items of big numbers, within the {@link NumberLimits} of a reader. */
public final class BigNumbers {
  private BigNumbers() {}

  /** Returns the item of an integer of any size. */
  public static Item integer(BinaryInput in, BigInteger value, int end) {
    NumberLimits.checkDigits(value, in.bounds, in.mark());
    return new Item(
        Item.Kind.INTEGER, value.bitLength() < Long.SIZE ? (Object) value.longValue() : value, end);
  }

  /** Returns the item of digits times a power of ten. */
  public static Item decimal(BinaryInput in, BigInteger digits, long exponent, int end) {
    if (exponent < -Integer.MAX_VALUE || exponent > Integer.MAX_VALUE) {
      throw exponentTooLarge(in);
    }
    NumberLimits.checkDigits(digits, in.bounds, in.mark());
    return decimal(in, new BigDecimal(digits, (int) -exponent), end);
  }

  /** Returns the item of a decimal whose digits are known to be few enough. */
  public static Item decimal(BinaryInput in, BigDecimal value, int end) {
    NumberLimits.checkExponent(value, in.bounds, in.mark());
    return new Item(Item.Kind.DECIMAL, value, end);
  }

  /** Pays for the digits of a power of two, before a number is multiplied by it. */
  public static void payForPowerOfTwo(BinaryInput in, long power) {
    // A doubling adds three tenths of a digit, and a halving seven tenths.
    NumberLimits.payForDigits(power * (power < 0 ? -7 : 3) / 10, in, in.mark());
  }

  /** Returns the failure for a number with too many digits. */
  public static ReadFailure tooLong(BinaryInput in) {
    return NumberLimits.tooLong(in.bounds, in.mark());
  }

  /** Returns the failure for a number whose exponent is too far from zero. */
  public static ReadFailure exponentTooLarge(BinaryInput in) {
    return NumberLimits.exponentTooLarge(in.bounds, in.mark());
  }

  /** Returns the shortest decimal that reads back as a finite double. */
  public static BigDecimal shortest(double value) {
    return new BigDecimal(FloatPrinter.toString(value));
  }
}
