package dev.bytecodec.avro.read;

import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Numbers;
import dev.bytecodec.internal.message.Expected;
import dev.bytecodec.internal.number.WholeNumbers;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Reads a number of any type as the one that is wanted: exactly, or not at all. */
final class NumberValues {
  private NumberValues() {}

  static long integer(Cursor in, long min, long max) {
    long mark = in.mark();
    Number number =
        in.enter(Kind.INT) != null
            ? (Number) (long) in.takeInt()
            : Scalars.read(in, Number.class, Expected.AN_INTEGER);
    boolean isLong = number instanceof Long || fitsLong(in, number, mark);
    long value = isLong ? number.longValue() : 0;
    if (!isLong || value < min || value > max) {
      throw Scalars.invalid(mark, number, "an integer from " + min + " to " + max)
          .summary("out of range");
    }
    return value;
  }

  private static boolean fitsLong(Cursor in, Number number, long mark) {
    return !WholeNumbers.isLongerThanLong(exact(number, mark))
        && whole(in, number, mark).bitLength() < Long.SIZE;
  }

  static BigInteger whole(Cursor in) {
    long mark = in.mark();
    return whole(in, Scalars.read(in, Number.class, Expected.AN_INTEGER), mark);
  }

  private static BigInteger whole(Cursor in, Number number, long mark) {
    BigInteger whole = WholeNumbers.exact(exact(number, mark), in, mark);
    if (whole == null) {
      throw Scalars.invalid(mark, number, Expected.AN_INTEGER);
    }
    return whole;
  }

  /** Returns a number that should be an integer. A float has all its binary digits. */
  private static BigDecimal exact(Number number, long mark) {
    return number instanceof Double binary && Double.isFinite(binary)
        ? new BigDecimal(binary)
        : finite(number, mark, Expected.AN_INTEGER);
  }

  static BigDecimal decimal(Cursor in) {
    long mark = in.mark();
    return finite(Scalars.read(in, Number.class, Expected.A_NUMBER), mark, "a finite number");
  }

  private static BigDecimal finite(Number number, long mark, String expected) {
    if (number instanceof Double binary && !Double.isFinite(binary)) {
      throw Scalars.invalid(mark, number, expected);
    }
    return Numbers.decimal(number);
  }

  /** Reads a double, or a float as the double of the same value. */
  static double floating(Cursor in, boolean single) {
    long mark = in.mark();
    Number number = Scalars.read(in, Number.class, Expected.A_NUMBER);
    double value = Numbers.nearest(number, single);
    if (Numbers.overflows(number, value)) {
      throw Scalars.invalid(mark, number, "a number that fits a " + (single ? "float" : "double"))
          .summary("out of range");
    }
    return value;
  }
}
