package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.Words;

/**
 * Counts and converts the ASCII digits that a word starts with. It works on <em>values</em>: a word
 * in which each digit has become its number, and every other byte something above 9.
 */
final class DigitWords {
  /** The value of a decimal point. */
  static final int POINT = '.' ^ '0';

  private static final long ZEROS = '0' * Words.ONES;

  /** Added to a byte, it reaches the top bit exactly if the byte is above 9. */
  private static final long ABOVE_NINE = 0x76 * Words.ONES;

  /**
   * A set of bits, indexed by the low five bits of the value of '.', 'e' and 'E'. No byte that may
   * end a number has the same low bits.
   */
  private static final int POINT_OR_EXPONENT = (1 << POINT) | (1 << (('e' ^ '0') & 31));

  private static final long LOW_BYTE_OF_PAIRS = 0x00FF00FF00FF00FFL;
  private static final long LOW_HALF_OF_QUADS = 0x0000FFFF0000FFFFL;

  private static final long[] POWERS_OF_TEN = powersOfTen();

  private DigitWords() {}

  /** Returns the values of the eight bytes at an index up to the limit. */
  static long values(JsonReader in, int at) {
    return in.word(at) ^ ZEROS;
  }

  /** Returns the top bit of each byte that is no digit. It is exact up to a byte beyond ASCII. */
  static long others(long values) {
    return ((values + ABOVE_NINE) | values) & Words.TOP_BITS;
  }

  /** Returns how many digits the values start with, from 0 to 8. */
  static int count(long values) {
    return Words.firstNonZero(others(values));
  }

  /** Returns how many bits come before the first of some {@link #others}. */
  static int bitsBefore(long others) {
    return Long.numberOfTrailingZeros(others) - 7;
  }

  /** Returns whether there is a digit, and no zero in front of another. */
  static boolean startsWell(long values, long others) {
    return (others & 0x80) == 0 && ((values & 0xFF) | (others & 0x8000)) != 0;
  }

  /**
   * Returns false if the byte after so many bits is a point or an exponent's letter, or looks so.
   */
  static boolean endsNumber(long values, int bits) {
    return ((POINT_OR_EXPONENT >>> (int) (values >>> bits)) & 1) == 0;
  }

  /** Returns the number that the first {@code count} digits spell, from 0 to 8 of them. */
  static long first(long values, int count) {
    int half =
        32 - 4 * count; // Java takes a shift by 64 as one by 0, so the shift is made in two steps.
    return eight(values << half << half);
  }

  /**
   * Returns the number that eight digits spell. Each multiplication joins neighbours: first into
   * pairs, then into fours, then into one.
   */
  static long eight(long values) {
    long pairs = ((values * (10 << 8 | 1)) >>> 8) & LOW_BYTE_OF_PAIRS;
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
