package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.Latin1;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.internal.message.Expected;
import dev.bytecodec.internal.number.NumberLimits;
import dev.bytecodec.internal.number.WholeNumbers;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The whole grammar of numbers, and their exact conversion at any size within the limits. */
final class ExactNumbers {

  /** Exponents are capped here: beyond every limit, yet safe to add a count of digits to. */
  private static final int HUGE_EXPONENT = 1_000_000_000;

  private static final int MAX_LONG_DIGITS = 18;

  private ExactNumbers() {}

  /** Checks the number that the reader is at, and returns the index after it. */
  static int end(JsonReader in) {
    int first = byteAt(in, in.pos) == '-' ? in.pos + 1 : in.pos;
    int at = digitsEnd(in, first);
    if (in.buf[first] == '0' && at > first + 1) {
      throw JsonErrors.leadingZero(in, first + 1);
    }
    if (byteAt(in, at) == '.') {
      at = digitsEnd(in, at + 1);
    }
    if ((byteAt(in, at) | 0x20) == 'e') {
      int sign = byteAt(in, at + 1);
      at = digitsEnd(in, sign == '-' || sign == '+' ? at + 2 : at + 1);
    }
    if (at - in.pos > in.bounds.maxNumberLength()) {
      throw NumberLimits.tooLong(in.bounds, in.pos);
    }
    return at;
  }

  private static int digitsEnd(JsonReader in, int from) {
    int at = from;
    int count;
    do {
      count = DigitWords.count(DigitWords.values(in, at));
      at += count;
    } while (count == 8);
    if (at == from) {
      throw JsonErrors.unexpectedInToken(in, at, "a digit");
    }
    return at;
  }

  private static int byteAt(JsonReader in, int at) {
    return at < in.limit ? in.buf[at] : 0;
  }

  static ValueKind kind(JsonReader in) {
    int end = end(in);
    return digitsEnd(in, in.buf[in.pos] == '-' ? in.pos + 1 : in.pos) == end
        ? ValueKind.INTEGER
        : ValueKind.DECIMAL;
  }

  static long readInteger(JsonReader in, long min, long max) {
    int end = endOfExpected(in, Expected.AN_INTEGER);
    BigDecimal number = parse(in, end);
    BigInteger whole = WholeNumbers.isLongerThanLong(number) ? null : whole(in, end, number);
    if (whole == null || !WholeNumbers.isWithin(whole, min, max)) {
      throw invalid(in, end, "an integer from " + min + " to " + max).summary("out of range");
    }
    in.pos = end;
    return whole.longValue();
  }

  static BigInteger readBigInteger(JsonReader in) {
    int end = endOfExpected(in, Expected.AN_INTEGER);
    BigDecimal number = parse(in, end);
    if (number.signum() != 0 && number.scale() < 0 && exceedsExponent(in, end, number)) {
      throw NumberLimits.exponentTooLarge(in.bounds, in.pos);
    }
    BigInteger whole = whole(in, end, number);
    in.pos = end;
    return whole;
  }

  static BigDecimal readBigDecimal(JsonReader in) {
    return toBigDecimal(in, endOfExpected(in, Expected.A_NUMBER));
  }

  private static BigDecimal toBigDecimal(JsonReader in, int end) {
    BigDecimal number = parse(in, end);
    if (exceedsExponent(in, end, number)) {
      throw NumberLimits.exponentTooLarge(in.bounds, in.pos);
    }
    in.pos = end;
    return number;
  }

  static Number readNumber(JsonReader in) {
    int end = endOfExpected(in, Expected.A_NUMBER);
    boolean negative = in.buf[in.pos] == '-';
    boolean integer = digitsEnd(in, negative ? in.pos + 1 : in.pos) == end;
    if (integer && end - in.pos <= MAX_LONG_DIGITS && !(negative && in.buf[in.pos + 1] == '0')) {
      return in.readLong();
    }
    BigDecimal number = toBigDecimal(in, end);
    if (negative && number.signum() == 0) {
      return -0.0;
    }
    if (!integer) {
      return number;
    }
    BigInteger whole = number.toBigInteger();
    return whole.bitLength() < Long.SIZE ? (Number) whole.longValue() : whole;
  }

  static String readText(JsonReader in) {
    int end = endOfExpected(in, Expected.A_NUMBER);
    String text = Latin1.text(in.buf, in.pos, end);
    in.pos = end;
    return text;
  }

  static double readFloating(JsonReader in, boolean single) {
    int end = endOfExpected(in, Expected.A_NUMBER);
    String text = Latin1.text(in.buf, in.pos, end);
    double value = single ? Float.parseFloat(text) : Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw invalid(in, end, "a number that fits a " + (single ? "float" : "double"))
          .summary("out of range");
    }
    in.pos = end;
    return value;
  }

  private static int endOfExpected(JsonReader in, String expected) {
    int first = in.token();
    if (first != '-' && !DigitWords.isDigit(first)) {
      throw in.wrongType(expected);
    }
    return end(in);
  }

  /** Returns the number at the reader, with its exponent capped. */
  private static BigDecimal parse(JsonReader in, int end) {
    int mark = exponentMark(in, end);
    BigDecimal mantissa =
        mark - in.pos <= MAX_LONG_DIGITS + (in.buf[in.pos] == '-' ? 1 : 0)
            ? parseShort(in.buf, in.pos, mark)
            : new BigDecimal(Latin1.text(in.buf, in.pos, mark));
    return mark == end ? mantissa : mantissa.scaleByPowerOfTen(writtenExponent(in, end));
  }

  private static BigDecimal parseShort(byte[] text, int from, int to) {
    long digits = 0;
    int scale = 0;
    for (int at = from; at < to; at++) {
      if (text[at] == '.') {
        scale = to - at - 1;
      } else if (text[at] != '-') {
        digits = digits * 10 + (text[at] - '0');
      }
    }
    return BigDecimal.valueOf(text[from] == '-' ? -digits : digits, scale);
  }

  /**
   * Returns whether the exponent is over the limit. A number that is spelled without one never is.
   */
  private static boolean exceedsExponent(JsonReader in, int end, BigDecimal number) {
    return NumberLimits.exceedsExponent(number, in.bounds) && exponentMark(in, end) < end;
  }

  private static int exponentMark(JsonReader in, int end) {
    int at = in.pos;
    while (at < end && (in.buf[at] | 0x20) != 'e') {
      at++;
    }
    return at;
  }

  private static int writtenExponent(JsonReader in, int end) {
    int mark = exponentMark(in, end);
    long exponent = 0;
    for (int at = mark + 1; at < end; at++) {
      if (DigitWords.isDigit(in.buf[at])) {
        exponent = Math.min(exponent * 10 + (in.buf[at] - '0'), HUGE_EXPONENT);
      }
    }
    return (int) (mark < end && in.buf[mark + 1] == '-' ? -exponent : exponent);
  }

  private static BigInteger whole(JsonReader in, int end, BigDecimal number) {
    BigInteger whole = WholeNumbers.exact(number, in, in.pos);
    if (whole == null) {
      throw invalid(in, end, Expected.AN_INTEGER);
    }
    return whole;
  }

  private static ReadFailure invalid(JsonReader in, int end, String expected) {
    return new ReadFailure(Reason.INVALID_VALUE, in.pos)
        .expected(expected)
        .found(Excerpts.cut(Latin1.text(in.buf, in.pos, end)));
  }
}
