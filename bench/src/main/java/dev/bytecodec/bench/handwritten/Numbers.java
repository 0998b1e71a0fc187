package dev.bytecodec.bench.handwritten;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.number.Digits;
import java.math.BigDecimal;

/** Reads numbers: short, unsigned, plain ones a word at a time, and all others through the JDK. */
final class Numbers {
  /** Added to a byte below 128, it sets the top bit unless the byte is below ten. */
  private static final long ABOVE_NINE = 0x76 * Words.ONES;

  private static final long[] TENS = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  private Numbers() {}

  static int readInt(Cursor in) {
    long digits = in.word(in.at) ^ Digits.ZEROS;
    int count = count(digits);
    if (startsWell(digits, count) && count < Long.BYTES && endsInteger(digits, count)) {
      in.at += count;
      return value(digits, count);
    }
    long value = readAnyLong(in);
    if ((int) value != value) {
      throw in.refuse("Too large for an int");
    }
    return (int) value;
  }

  static long readLong(Cursor in) {
    long high = in.word(in.at) ^ Digits.ZEROS;
    int highCount = count(high);
    if (startsWell(high, highCount)) {
      long low = in.word(in.at + highCount) ^ Digits.ZEROS;
      int lowCount = count(low);
      if (lowCount < Long.BYTES && endsInteger(low, lowCount)) {
        in.at += highCount + lowCount;
        return value(high, highCount) * TENS[lowCount] + value(low, lowCount);
      }
    }
    return readAnyLong(in);
  }

  static double readDouble(Cursor in) {
    long whole = in.word(in.at) ^ Digits.ZEROS;
    int wholeCount = count(whole);
    if (startsWell(whole, wholeCount) && in.byteAt(in.at + wholeCount) == '.') {
      long fraction = in.word(in.at + wholeCount + 1) ^ Digits.ZEROS;
      int places = count(fraction);
      if (places > 0 && places < Long.BYTES && endsInteger(fraction, places)) {
        in.at += wholeCount + 1 + places;
        // Fifteen digits and the power of ten are both exact doubles, so the division rounds once.
        return (double) (value(whole, wholeCount) * TENS[places] + value(fraction, places))
            / (double) TENS[places];
      }
    }
    return readAnyDouble(in);
  }

  /** Counts the leading bytes that are digits, in a word whose digits have become 0 to 9. */
  private static int count(long digits) {
    return Words.firstNonZero(((digits + ABOVE_NINE) | digits) & Words.TOP_BITS);
  }

  /** Tells whether there is a digit, and no zero in front of another. */
  private static boolean startsWell(long digits, int count) {
    return (digits & 0xFF) == 0 ? count == 1 : count > 0;
  }

  /** Tells whether the byte after the digits starts neither a fraction nor an exponent. */
  private static boolean endsInteger(long digits, int count) {
    int next = (byte) (digits >>> (8 * count)) ^ '0';
    return next != '.' && next != 'e' && next != 'E';
  }

  /**
   * Returns the value of the first {@code count} digits. Shifting them to the top pads with leading
   * zeros; each multiplication then joins neighbours, into twos, fours and all eight.
   */
  private static int value(long digits, int count) {
    // In two halves, since one shift by 64 would shift by nothing.
    int half = 4 * (Long.BYTES - count);
    long ones = (digits << half) << half;
    long twos = (ones * 10 + (ones >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (twos * 100 + (twos >>> 16)) & 0x0000FFFF0000FFFFL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }

  private static long readAnyLong(Cursor in) {
    String token = readToken(in);
    try {
      return new BigDecimal(token).longValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw in.refuse("Not a whole number that fits");
    }
  }

  private static double readAnyDouble(Cursor in) {
    double value = Double.parseDouble(readToken(in));
    if (Double.isInfinite(value)) {
      throw in.refuse("Too large for a double");
    }
    return value;
  }

  /** Returns the text of any number that JSON allows. */
  static String readToken(Cursor in) {
    in.peek();
    int start = in.at;
    takeOneOf(in, "-");
    if (!takeOneOf(in, "0")) {
      expectDigits(in);
    }
    if (takeOneOf(in, ".")) {
      expectDigits(in);
    }
    if (takeOneOf(in, "eE")) {
      takeOneOf(in, "+-");
      expectDigits(in);
    }
    return new String(in.bytes, start, in.at - start, US_ASCII);
  }

  private static boolean takeOneOf(Cursor in, String characters) {
    boolean found = characters.indexOf(in.byteAt(in.at)) >= 0;
    in.at += found ? 1 : 0;
    return found;
  }

  private static void expectDigits(Cursor in) {
    int start = in.at;
    while (in.byteAt(in.at) >= '0' && in.byteAt(in.at) <= '9') {
      in.at++;
    }
    if (in.at == start) {
      throw in.refuse("Expected a digit");
    }
  }
}
