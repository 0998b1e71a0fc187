package dev.bytecodec.json.read;

import dev.bytecodec.number.DecimalToBinary;

/**
 * Reads the numbers that fit 19 digits, eight digits at a time. Whatever else it meets, right or
 * wrong, it leaves unconsumed for {@link ExactNumbers}, which alone reports failures.
 */
final class NumberReader {
  private static final int MAX_DIGITS = 19;

  /** The least that {@code Limits} allows as the length of a number. */
  private static final int MAX_LENGTH = 32;

  private NumberReader() {}

  static long readInteger(JsonReader in, long min, long max) {
    boolean negative = in.token() == '-';
    int at = negative ? in.pos + 1 : in.pos;
    long word = in.word(at);
    int count = DigitWords.count(word);
    if (count == 8) {
      return readLongInteger(in, at, word, min, max);
    }
    long magnitude = DigitWords.value(word, count);
    long value = negative ? -magnitude : magnitude;
    if (!startsWell(word, count) || !endsInteger(word, count) || value < min || value > max) {
      return ExactNumbers.readInteger(in, min, max);
    }
    in.pos = at + count;
    return value;
  }

  /** Goes on with an integer whose first word is all digits. */
  private static long readLongInteger(JsonReader in, int from, long first, long min, long max) {
    int at = from + 8;
    long word = in.word(at);
    int count = DigitWords.count(word);
    long magnitude = DigitWords.value(first, 8);
    if (count == 8) {
      magnitude = magnitude * 100_000_000 + DigitWords.value(word, 8);
      at += 8;
      word = in.word(at);
      count = DigitWords.count(word);
      if (count > MAX_DIGITS - 16) {
        return ExactNumbers.readInteger(in, min, max);
      }
    }
    magnitude = magnitude * DigitWords.powerOfTen(count) + DigitWords.value(word, count);
    long value = from == in.pos ? magnitude : -magnitude;
    if ((byte) first == '0'
        || !endsInteger(word, count)
        || magnitude < 0
        || value < min
        || value > max) {
      return ExactNumbers.readInteger(in, min, max);
    }
    in.pos = at + count;
    return value;
  }

  /** There is a digit, and a leading zero is the only one. */
  private static boolean startsWell(long word, int count) {
    return (byte) word != '0' ? count != 0 : count == 1;
  }

  private static boolean endsInteger(long word, int count) {
    int next = (byte) (word >>> (8 * count));
    return next != '.' && !isExponentMark(next);
  }

  private static boolean isExponentMark(int b) {
    return (b | 0x20) == 'e';
  }

  /** Reads a double, or a float as the double of the same value. */
  static double readFloating(JsonReader in, boolean single) {
    boolean negative = in.token() == '-';
    int at = negative ? in.pos + 1 : in.pos;
    long word = in.word(at);
    int count = DigitWords.count(word);
    if (!startsWell(word, count)) {
      return ExactNumbers.readFloating(in, single);
    }
    long digits = DigitWords.value(word, count);
    at += count;
    int fractionStart = 0;
    while (count == 8 || (fractionStart == 0 && (byte) (word >>> (8 * count)) == '.')) {
      if (count < 8) {
        fractionStart = ++at;
      }
      word = in.word(at);
      count = DigitWords.count(word);
      if (Long.compareUnsigned(digits, DigitWords.powerOfTen(MAX_DIGITS - count)) >= 0) {
        return ExactNumbers.readFloating(in, single);
      }
      digits = digits * DigitWords.powerOfTen(count) + DigitWords.value(word, count);
      at += count;
    }
    if (at == fractionStart) {
      return ExactNumbers.readFloating(in, single);
    }
    int exponent = fractionStart == 0 ? 0 : fractionStart - at;
    return isExponentMark((byte) (word >>> (8 * count)))
        ? readExponent(in, at + 1, negative, digits, exponent, single)
        : convert(in, at, negative, digits, exponent, single);
  }

  private static double readExponent(
      JsonReader in, int from, boolean negative, long digits, int exponent, boolean single) {
    int sign = (byte) in.word(from);
    int at = sign == '-' || sign == '+' ? from + 1 : from;
    long word = in.word(at);
    int count = DigitWords.count(word);
    if (count == 0 || count == 8) {
      return ExactNumbers.readFloating(in, single);
    }
    int written = (int) DigitWords.value(word, count);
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
