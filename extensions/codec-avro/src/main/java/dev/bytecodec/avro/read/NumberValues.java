package dev.bytecodec.avro.read;

import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.NumberConversions;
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
            : Scalars.read(in, Number.class, MessageParts.AN_INTEGER);
    return NumberConversions.toLong(number, min, max, in, mark);
  }

  static BigInteger whole(Cursor in) {
    long mark = in.mark();
    Number number = Scalars.read(in, Number.class, MessageParts.AN_INTEGER);
    return NumberConversions.toBigInteger(number, in, mark);
  }

  static BigDecimal decimal(Cursor in) {
    long mark = in.mark();
    Number number = Scalars.read(in, Number.class, MessageParts.A_NUMBER);
    return NumberConversions.toBigDecimal(number, mark);
  }

  /** Reads a double, or a float as the double of the same value. */
  static double floating(Cursor in, boolean single) {
    long mark = in.mark();
    Number number = Scalars.read(in, Number.class, MessageParts.A_NUMBER);
    return NumberConversions.toFloating(number, single, mark);
  }
}
