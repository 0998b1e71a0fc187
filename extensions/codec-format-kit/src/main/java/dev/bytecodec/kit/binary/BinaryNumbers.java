package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.message.Expected;
import dev.bytecodec.kit.NumberConversions;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Reads a number of any width and kind as the type that is wanted: exactly, or not at all. */
final class BinaryNumbers {

  private BinaryNumbers() {}

  static long readInteger(BinaryInput in, long min, long max) {
    int head = in.headAt(in.pos);
    int type = Heads.type(head);
    if (type >= Heads.UNSIGNED && type <= Heads.NEGATED) {
      long argument = in.argument(head, in.pos);
      long value = wrapped(head, argument);
      if ((argument >= 0 || type == Heads.SIGNED) && value >= min && value <= max) {
        in.pos += 1 + Heads.width(head);
        return value;
      }
    }
    return readOtherInteger(in, min, max);
  }

  /** Returns the low 64 bits of an integer. */
  private static long wrapped(int head, long argument) {
    if (Heads.type(head) == Heads.UNSIGNED) {
      return argument;
    }
    // Up and down again spreads the sign. Without a width the shift is by 64, which is by none.
    int unused = Long.SIZE - 8 * Heads.width(head);
    return Heads.type(head) == Heads.SIGNED ? (argument << unused) >> unused : ~argument;
  }

  static Number integerOf(int head, long argument) {
    if (argument >= 0 || Heads.type(head) == Heads.SIGNED) {
      return wrapped(head, argument);
    }
    BigInteger unsigned = BigInteger.valueOf(argument & Long.MAX_VALUE).setBit(Long.SIZE - 1);
    return Heads.type(head) == Heads.NEGATED ? unsigned.not() : unsigned;
  }

  static double floatOf(int head, long bits) {
    return switch (Heads.width(head)) {
      case Double.BYTES -> Double.longBitsToDouble(bits);
      case Float.BYTES -> Float.intBitsToFloat((int) bits);
      default -> halfOf((int) bits);
    };
  }

  /** A sign, five bits of exponent with a bias of 15, and ten bits of fraction. */
  private static double halfOf(int bits) {
    int exponent = (bits >> 10) & 0x1F;
    int fraction = bits & 0x3FF;
    double magnitude;
    if (exponent == 0x1F) {
      magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      int significand = exponent == 0 ? 2 * fraction : 0x400 + fraction;
      magnitude = Math.scalb((double) significand, exponent - 25);
    }
    return bits < 0x8000 ? magnitude : -magnitude;
  }

  /** Returns the next item, unconsumed, if it is a number. */
  static Item number(BinaryInput in, String expected) {
    Item item = in.item();
    if (!item.isNumber()) {
      throw in.wrongType(expected);
    }
    return item;
  }

  private static long readOtherInteger(BinaryInput in, long min, long max) {
    Item item = number(in, Expected.AN_INTEGER);
    long value = NumberConversions.toLong((Number) item.value(), min, max, in, in.mark());
    in.pos = item.end();
    return value;
  }

  static BigInteger readBigInteger(BinaryInput in) {
    Item item = number(in, Expected.AN_INTEGER);
    BigInteger whole = NumberConversions.toBigInteger((Number) item.value(), in, in.mark());
    in.pos = item.end();
    return whole;
  }

  static BigDecimal readBigDecimal(BinaryInput in) {
    Item item = number(in, Expected.A_NUMBER);
    // A time with @Epoch is read through here, and would take a count of days for its own unit.
    Object meaning = item.value() instanceof BigDecimal ? null : in.meaningAt(in.pos);
    if (meaning != null) {
      throw BinaryErrors.meansOther(in, meaning, Expected.A_NUMBER);
    }
    BigDecimal number = NumberConversions.toBigDecimal((Number) item.value(), in.mark());
    in.pos = item.end();
    return number;
  }

  /** Reads a double, or a float as the double of the same value. */
  static double readFloating(BinaryInput in, int width) {
    int head = in.headAt(in.pos);
    if (Heads.type(head) != Heads.FLOAT || Heads.width(head) > width) {
      return readRounded(in, width == Float.BYTES);
    }
    double value = floatOf(head, in.argument(head, in.pos));
    in.pos += 1 + Heads.width(head);
    return value;
  }

  private static double readRounded(BinaryInput in, boolean single) {
    Item item = number(in, Expected.A_NUMBER);
    double value = NumberConversions.toFloating((Number) item.value(), single, in.mark());
    in.pos = item.end();
    return value;
  }
}
