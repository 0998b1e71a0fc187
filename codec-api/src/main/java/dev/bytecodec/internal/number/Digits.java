package dev.bytecodec.internal.number;

/** Splits a number into decimal digits, one to a byte, with the first digit in the lowest byte. */
public final class Digits {
  /** The character {@code 0} in every byte: or-ed with digits, it gives their ASCII. */
  public static final long ZEROS = 0x3030303030303030L;

  /** The first number that has more digits than a word has bytes. */
  public static final int WORD_LIMIT = 100_000_000;

  /** The first number that has more digits than an int has bytes. */
  static final int INT_LIMIT = 10_000;

  /** The digits of every number below {@link #INT_LIMIT}. */
  private static final int[] FOURS = fours();

  private Digits() {}

  /** Returns the eight digits, leading zeros included, of a number below {@link #WORD_LIMIT}. */
  public static long eight(long value) {
    // 109951163 / 2^40 is close enough to 1 / 10000 for every such number.
    int upper = (int) ((value * 109_951_163) >>> 40);
    return FOURS[upper] | ((long) FOURS[(int) value - upper * INT_LIMIT] << Integer.SIZE);
  }

  /** Returns the four digits, leading zeros included, of a number below 10,000. */
  public static int four(int value) {
    return FOURS[value];
  }

  private static int[] fours() {
    int[] fours = new int[INT_LIMIT];
    // The numbers of n + 1 digits are those of n digits, behind each leading digit in turn.
    int next = 1;
    for (int shift = 24; shift >= 0; shift -= Byte.SIZE) {
      int known = next;
      for (int leading = 1 << shift; leading < 10 << shift; leading += 1 << shift) {
        for (int i = 0; i < known; i++) {
          fours[next++] = leading | fours[i];
        }
      }
    }
    return fours;
  }
}
