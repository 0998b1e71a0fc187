package dev.bytecodec.internal.number;

import dev.bytecodec.internal.bytes.Words;

/** Writes integers in decimal ASCII, up to eight digits to a store. */
public final class IntegerPrinter {
  /** The room that a call needs. It may overwrite all of it, however short the text. */
  public static final int MAX_LENGTH = 24;

  private static final int E4 = Digits.INT_LIMIT;
  private static final long E8 = Digits.WORD_LIMIT;
  private static final long E12 = E8 * E4;

  /** Or-ed with four digits, it gives their ASCII and a comma. */
  private static final long ZEROS_AND_COMMA =
      Digits.ZEROS >>> Integer.SIZE | (long) ',' << Integer.SIZE;

  private IntegerPrinter() {}

  /** Writes the value at {@code at} and returns the index after it. */
  public static int print(long value, byte[] out, int at) {
    if (value < 0) {
      out[at++] = '-';
      if (value == Long.MIN_VALUE) {
        return printMinMagnitude(out, at);
      }
      value = -value;
    }
    if (value < E4) {
      return upToFour((int) value, out, at);
    }
    if (value < E8) {
      return upToEight(value, out, at);
    }
    return value < E12 ? nineToTwelve(value, out, at) : thirteenOrMore(value, out, at);
  }

  /** Writes the value and a comma, and returns the index after both. */
  public static int printListed(long value, byte[] out, int at) {
    if (value >= 0 && value < E4) {
      int digits = Digits.four((int) value);
      int skipped = leadingZeroBits(digits);
      Words.putLong(out, at, (digits | ZEROS_AND_COMMA) >>> skipped);
      return at + Integer.BYTES + 1 - (skipped >>> 3);
    }
    if (value >= E12) {
      return thirteenOrMore(value, out, at) + 1; // It has left the comma.
    }
    int end = print(value, out, at);
    out[end] = ',';
    return end + 1;
  }

  private static int nineToTwelve(long value, byte[] out, int at) {
    long upper = value / E8;
    if (upper < 10) {
      out[at++] = (byte) ('0' + upper);
    } else {
      at = upToFour((int) upper, out, at);
    }
    Words.putLong(out, at, Digits.eight(value - upper * E8) | Digits.ZEROS);
    return at + Long.BYTES;
  }

  /**
   * Each division is of the value itself, so that none waits for another. The last store has room
   * for a comma, which is left after the digits.
   */
  private static int thirteenOrMore(long value, byte[] out, int at) {
    long positive = value & Long.MAX_VALUE; // The JIT then divides without regard to a sign.
    int head = (int) (positive / E12);
    // These casts may overflow, but each difference below is less than 10,000 and comes out right.
    int aboveEight = (int) (positive / E8);
    int aboveFour = (int) (positive / E4);
    if (head < 10) {
      out[at++] = (byte) ('0' + head);
    } else {
      at = upToEight(head, out, at);
    }
    long second = Digits.four(aboveEight - head * E4);
    long third = Digits.four(aboveFour - aboveEight * E4);
    Words.putLong(out, at, second | third << Integer.SIZE | Digits.ZEROS);
    Words.putLong(out, at + 8, Digits.four((int) value - aboveFour * E4) | ZEROS_AND_COMMA);
    return at + 12;
  }

  /** The magnitude of the least long is no long, so its last digit is written apart. */
  private static int printMinMagnitude(byte[] out, int at) {
    int last = thirteenOrMore(-(Long.MIN_VALUE / 10), out, at);
    out[last] = (byte) ('0' - Long.MIN_VALUE % 10);
    return last + 1;
  }

  private static int upToFour(int value, byte[] out, int at) {
    int digits = Digits.four(value);
    int skipped = leadingZeroBits(digits);
    Words.putInt(out, at, (digits >>> skipped) | (int) Digits.ZEROS);
    return at + Integer.BYTES - (skipped >>> 3);
  }

  /** Leading zeros are the lowest bytes. A bit in the last digit keeps the one of zero itself. */
  private static int leadingZeroBits(int fourDigits) {
    return Integer.numberOfTrailingZeros(fourDigits | (1 << 24)) & -Byte.SIZE;
  }

  private static int upToEight(long positive, byte[] out, int at) {
    long digits = Digits.eight(positive);
    int skipped = Long.numberOfTrailingZeros(digits) & -Byte.SIZE;
    Words.putLong(out, at, (digits >>> skipped) | Digits.ZEROS);
    return at + Long.BYTES - (skipped >>> 3);
  }
}
