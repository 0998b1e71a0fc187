package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.number.DecimalToBinary;

/**
 * Reads the commonest spellings of numbers without a loop, in code that is small enough to inline
 * at each field. Whatever else it meets, right or wrong, it leaves unconsumed for {@link
 * OtherNumbers}.
 */
final class CommonNumbers {
  /** How many more digits still fit an unsigned long after the 15 that two words hold. */
  private static final int MAX_LAST_DIGITS = 4;

  private CommonNumbers() {}

  /** Reads an int. One with a minus sign is left to {@link OtherNumbers}. */
  static int readInt(JsonReader in) {
    int at = in.pos;
    long values = DigitWords.values(in, at);
    long others = DigitWords.others(values);
    if (DigitWords.startsWell(values, others)) {
      if (others == 0) {
        return readLongInt(in, at + 8, DigitWords.eight(values));
      }
      int bits = DigitWords.bitsBefore(others);
      if (DigitWords.endsNumber(values, bits)) {
        in.pos = at + (bits >>> 3);
        return (int) DigitWords.eight(values << -bits);
      }
    }
    return (int) otherInteger(in, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /**
   * Goes on after the first eight digits, which at most two may follow. Such numbers are mostly ids
   * or times of one length, so a branch for each digit is guessed right, and the next token need
   * not wait for a count.
   */
  private static int readLongInt(JsonReader in, int from, long first) {
    long values = DigitWords.values(in, from);
    long others = DigitWords.others(values);
    long value = first;
    int count = 0;
    if ((others & 0x80) == 0) {
      value = value * 10 + (values & 0xFF);
      count = 1;
      if ((others & 0x8000) == 0) {
        value = value * 10 + ((values >>> 8) & 0xFF);
        count = 2;
      }
    }
    if (((others >>> (8 * count)) & 0x80) == 0
        || value > Integer.MAX_VALUE
        || !DigitWords.endsNumber(values, 8 * count)) {
      return (int) otherInteger(in, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
    in.pos = from + count;
    return (int) value;
  }

  /** Reads a long. One of more than 15 digits is left to {@link OtherNumbers}. */
  static long readLong(JsonReader in) {
    int at = in.pos;
    long values = DigitWords.values(in, at);
    long others = DigitWords.others(values);
    if (DigitWords.startsWell(values, others)) {
      long high = 0;
      if (others == 0) {
        high = DigitWords.eight(values);
        at += 8;
        values = DigitWords.values(in, at);
        others = DigitWords.others(values);
      }
      int count = Words.firstNonZero(others);
      if (others != 0 && DigitWords.endsNumber(values, 8 * count)) {
        in.pos = at + count;
        return high * DigitWords.powerOfTen(count) + DigitWords.first(values, count);
      }
    }
    return otherInteger(in, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /**
   * Reads a double, or a float as the double of the same value. It takes up to 19 digits with a
   * point among the first eight. The digits before the point move up into its place, so that one
   * conversion serves both sides.
   */
  static double readFloating(JsonReader in, boolean single) {
    boolean negative = in.token() == '-';
    int at = negative ? in.pos + 1 : in.pos;
    long values = DigitWords.values(in, at);
    long others = DigitWords.others(values);
    int point = DigitWords.bitsBefore(others);
    if (!DigitWords.startsWell(values, others) || (byte) (values >>> point) != DigitWords.POINT) {
      return otherFloating(in, single);
    }
    long joined = (values & (-256L << point)) | ((values & ~(-1L << point)) << 8);
    long afterPoint = others & (others - 1);
    if (afterPoint == 0) {
      return readLongFraction(in, at + 8, DigitWords.eight(joined), 7 - (point >>> 3), single);
    }
    int bits = DigitWords.bitsBefore(afterPoint);
    int decimals = ((bits - point) >>> 3) - 1;
    if (decimals == 0 || !DigitWords.endsNumber(values, bits)) {
      return otherFloating(in, single);
    }
    in.pos = at + (bits >>> 3);
    double magnitude =
        DecimalToBinary.ofSevenDigits((int) DigitWords.eight(joined << -bits), decimals, single);
    return negative ? -magnitude : magnitude;
  }

  /** Reads the rest of a fraction whose digits go on past the first word. */
  private static double readLongFraction(
      JsonReader in, int from, long first, int firstDecimals, boolean single) {
    int at = from;
    long digits = first;
    long values = DigitWords.values(in, at);
    int count = DigitWords.count(values);
    if (count == 8) {
      digits = digits * 100_000_000 + DigitWords.eight(values);
      at += 8;
      values = DigitWords.values(in, at);
      count = DigitWords.count(values);
      if (count > MAX_LAST_DIGITS) {
        return otherFloating(in, single);
      }
    }
    at += count;
    int exponent = from - at - firstDecimals;
    if (exponent == 0 || !DigitWords.endsNumber(values, 8 * count)) {
      return otherFloating(in, single);
    }
    digits = digits * DigitWords.powerOfTen(count) + DigitWords.first(values, count);
    boolean negative = from - 8 != in.pos;
    in.pos = at;
    double magnitude =
        single
            ? DecimalToBinary.toFloat(digits, exponent)
            : DecimalToBinary.toDouble(digits, exponent);
    return negative ? -magnitude : magnitude;
  }

  // These two wrappers must stay: C2 would inline an OutOfLine method into its direct caller.
  private static long otherInteger(JsonReader in, long min, long max) {
    return OtherNumbers.readInteger(in, min, max);
  }

  private static double otherFloating(JsonReader in, boolean single) {
    return OtherNumbers.readFloating(in, single);
  }
}
