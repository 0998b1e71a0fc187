package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.number.DecimalToBinary;

/**
 * Reads the numbers of up to 19 digits that {@link CommonNumbers} leaves, eight digits at a time.
 * Whatever else it meets, right or wrong, it leaves unconsumed for {@link ExactNumbers}, which
 * alone reports failures.
 */
final class OtherNumbers extends OutOfLine {
  private static final int MAX_DIGITS = 19;

  /** The least that {@code Limits} allows as the length of a number. */
  private static final int MAX_LENGTH = 32;

  private OtherNumbers() {}

  static long readInteger(JsonReader in, long min, long max) {
    boolean negative = in.token() == '-';
    int at = negative ? in.pos + 1 : in.pos;
    long values = DigitWords.values(in, at);
    boolean fits = DigitWords.startsWell(values, DigitWords.others(values));
    int count = DigitWords.count(values);
    long magnitude = DigitWords.first(values, count);
    if (count == 8) {
      at += 8;
      values = DigitWords.values(in, at);
      count = DigitWords.count(values);
      if (count == 8) {
        magnitude = magnitude * 100_000_000 + DigitWords.eight(values);
        at += 8;
        values = DigitWords.values(in, at);
        count = DigitWords.count(values);
        fits &= count <= MAX_DIGITS - 16;
      }
      magnitude = magnitude * DigitWords.powerOfTen(count) + DigitWords.first(values, count);
    }
    long value = negative ? -magnitude : magnitude;
    if (!fits
        || !DigitWords.endsNumber(values, 8 * count)
        || magnitude < 0
        || value < min
        || value > max) {
      return ExactNumbers.readInteger(in, min, max);
    }
    in.pos = at + count;
    return value;
  }

  /** Reads a double, or a float as the double of the same value. */
  static double readFloating(JsonReader in, boolean single) {
    boolean negative = in.token() == '-';
    int at = negative ? in.pos + 1 : in.pos;
    long values = DigitWords.values(in, at);
    if (!DigitWords.startsWell(values, DigitWords.others(values))) {
      return ExactNumbers.readFloating(in, single);
    }
    int count = DigitWords.count(values);
    long digits = DigitWords.first(values, count);
    at += count;
    int fractionStart = 0;
    while (count == 8
        || (fractionStart == 0 && (byte) (values >>> (8 * count)) == DigitWords.POINT)) {
      if (count < 8) {
        fractionStart = ++at;
      }
      values = DigitWords.values(in, at);
      count = DigitWords.count(values);
      if (Long.compareUnsigned(digits, DigitWords.powerOfTen(MAX_DIGITS - count)) >= 0) {
        return ExactNumbers.readFloating(in, single);
      }
      digits = digits * DigitWords.powerOfTen(count) + DigitWords.first(values, count);
      at += count;
    }
    if (at == fractionStart) {
      return ExactNumbers.readFloating(in, single);
    }
    int exponent = fractionStart == 0 ? 0 : fractionStart - at;
    int next = (byte) (values >>> (8 * count)) ^ '0';
    return next == 'e' || next == 'E'
        ? readExponent(in, at + 1, negative, digits, exponent, single)
        : convert(in, at, negative, digits, exponent, single);
  }

  private static double readExponent(
      JsonReader in, int from, boolean negative, long digits, int exponent, boolean single) {
    int sign = (byte) in.word(from);
    int at = sign == '-' || sign == '+' ? from + 1 : from;
    long values = DigitWords.values(in, at);
    int count = DigitWords.count(values);
    if (count == 0 || count == 8) {
      return ExactNumbers.readFloating(in, single);
    }
    int written = (int) DigitWords.first(values, count);
    return convert(
        in, at + count, negative, digits, exponent + (sign == '-' ? -written : written), single);
  }

  private static double convert(
      JsonReader in, int end, boolean negative, long digits, int exponent, boolean single) {
    double magnitude =
        single
            ? DecimalToBinary.toFloat(digits, exponent)
            : DecimalToBinary.toDouble(digits, exponent);
    if (magnitude > Double.MAX_VALUE || end - in.pos > MAX_LENGTH) {
      return ExactNumbers.readFloating(in, single);
    }
    in.pos = end;
    return negative ? -magnitude : magnitude;
  }
}
