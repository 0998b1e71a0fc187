package dev.bytecodec.json.read;

import dev.bytecodec.bytes.Words;

/** Counts and converts the ASCII digits that a word starts with. */
final class DigitWords {
  private static final long ZEROS = '0' * Words.ONES;

  /** Added to a byte, it reaches the top bit exactly if the byte is above 9. */
  private static final long ABOVE_NINE = 0x76 * Words.ONES;

  private static final long LOW_BYTE_OF_PAIRS = 0x00FF00FF00FF00FFL;
  private static final long LOW_HALF_OF_QUADS = 0x0000FFFF0000FFFFL;

  private static final long[] POWERS_OF_TEN = powersOfTen();

  private DigitWords() {}

  /** Returns how many digits the word starts with, from 0 to 8. */
  static int count(long word) {
    long values = word ^ ZEROS;
    return Words.firstNonZero(((values + ABOVE_NINE) | values) & Words.TOP_BITS);
  }

  /**
   * Returns the number that the first {@code count} digits spell, from 0 to 8 of them. The shifts
   * put zeros in front of them. Each multiplication then joins neighbours: into pairs, fours and
   * the eight.
   */
  static long value(long word, int count) {
    int half = 32 - 4 * count;
    long digits = (word ^ ZEROS) << half << half;
    long pairs = ((digits * (10 << 8 | 1)) >>> 8) & LOW_BYTE_OF_PAIRS;
    long quads = ((pairs * (100 << 16 | 1)) >>> 16) & LOW_HALF_OF_QUADS;
    return (quads * (10_000L << 32 | 1)) >>> 32;
  }

  /** Returns ten to a power from 0 to 19, as an unsigned number. */
  static long powerOfTen(int exponent) {
    return POWERS_OF_TEN[exponent];
  }

  static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  private static long[] powersOfTen() {
    long[] powers = new long[20];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = powers[i - 1] * 10;
    }
    return powers;
  }
}
