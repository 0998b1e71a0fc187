package dev.bytecodec.number;

import dev.bytecodec.bytes.Words;

/** Writes integers in decimal ASCII, up to eight digits to a store. */
public final class IntegerPrinter {
  /** The room that a call needs. It may overwrite all of it, however short the text. */
  public static final int MAX_LENGTH = 20;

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
    if (value < Digits.INT_LIMIT) {
      return upToFour((int) value, out, at);
    }
    return value < Digits.WORD_LIMIT ? upToEight(value, out, at) : nineOrMore(value, out, at);
  }

  private static int nineOrMore(long value, byte[] out, int at) {
    long upper = value / Digits.WORD_LIMIT;
    if (upper < 10) {
      out[at++] = (byte) ('0' + upper);
    } else if (upper < Digits.INT_LIMIT) {
      at = upToFour((int) upper, out, at);
    } else if (upper < Digits.WORD_LIMIT) {
      at = upToEight(upper, out, at);
    } else {
      long top = upper / Digits.WORD_LIMIT;
      at = exactlyEight(upper - top * Digits.WORD_LIMIT, out, upToFour((int) top, out, at));
    }
    return exactlyEight(value - upper * Digits.WORD_LIMIT, out, at);
  }

  /** The magnitude of the least long is no long, so its last digit is written apart. */
  private static int printMinMagnitude(byte[] out, int at) {
    int last = nineOrMore(-(Long.MIN_VALUE / 10), out, at);
    out[last] = (byte) ('0' - Long.MIN_VALUE % 10);
    return last + 1;
  }

  private static int upToFour(int value, byte[] out, int at) {
    int digits = Digits.four(value);
    // Leading zeros are the lowest bytes. A bit in the last digit keeps the one of zero itself.
    int skipped = Integer.numberOfTrailingZeros(digits | (1 << 24)) & -Byte.SIZE;
    Words.putInt(out, at, (digits >>> skipped) | (int) Digits.ZEROS);
    return at + Integer.BYTES - (skipped >>> 3);
  }

  private static int upToEight(long positive, byte[] out, int at) {
    long digits = Digits.eight(positive);
    int skipped = Long.numberOfTrailingZeros(digits) & -Byte.SIZE;
    Words.putLong(out, at, (digits >>> skipped) | Digits.ZEROS);
    return at + Long.BYTES - (skipped >>> 3);
  }

  private static int exactlyEight(long value, byte[] out, int at) {
    Words.putLong(out, at, Digits.eight(value) | Digits.ZEROS);
    return at + Long.BYTES;
  }
}
