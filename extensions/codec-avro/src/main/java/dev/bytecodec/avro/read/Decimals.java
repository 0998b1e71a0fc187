package dev.bytecodec.avro.read;

import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.kit.BigNumbers;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Reads the two decimal types, and holds big numbers to the limits. */
final class Decimals {
  private Decimals() {}

  /** Reads a decimal. One with the scale 0 is an integer. */
  static Number take(Input in, Node type) {
    int from = in.take(type.size < 0 ? in.takeLong() : type.size);
    int end = in.pos;
    int to = end;
    long scale = type.scale;
    if (type.kind == Kind.BIG_DECIMAL) {
      in.pos = from;
      long length = from < end ? in.takeLong() : -1;
      from = in.pos;
      boolean sound = length > 0 && length < end - from;
      if (sound) {
        in.take(length);
        to = in.pos;
        scale = in.takeInt();
      }
      if (!sound || in.pos != end) {
        throw in.malformed("the bytes of a big-decimal are not its digits and its scale");
      }
    }
    if (from == to) {
      throw in.malformed("a decimal has no digits");
    }
    // A byte is more than two digits, unless it only repeats the sign.
    while (to - from > 1 && in.buf[from] == in.buf[from + 1] >> 7) {
      from++;
    }
    if (to - from > in.bounds.maxNumberLength()) {
      throw BigNumbers.tooLong(in.bounds, in.brokenMark());
    }
    BigInteger digits = new BigInteger(in.buf, from, to - from);
    BigDecimal value = new BigDecimal(digits, (int) scale);
    BigNumbers.checkDigits(digits, in.bounds, in.brokenMark());
    BigNumbers.checkExponent(value, in.bounds, in.brokenMark());
    if (scale != 0) {
      return value;
    }
    return digits.bitLength() < Long.SIZE ? (Number) digits.longValue() : digits;
  }
}
