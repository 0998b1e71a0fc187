package dev.bytecodec.number;

/** Splits a number into decimal digits, one to a byte, with the first digit in the lowest byte. */
public final class Digits {
  /** The character {@code 0} in every byte: or-ed with digits, it gives their ASCII. */
  public static final long ZEROS = 0x3030303030303030L;

  /** The first number that has more digits than a word has bytes. */
  public static final int WORD_LIMIT = 100_000_000;

  private Digits() {}

  /** Returns the eight digits, leading zeros included, of a number below {@link #WORD_LIMIT}. */
  public static long eight(long value) {
    // Each step halves every lane at once. A multiplication and a shift divide by 10^n, and adding
    // quotient * (2^width - 10^n) moves the quotient up a lane and leaves the remainder behind.
    long fours = value + ((value * 109_951_163) >>> 40) * ((1L << 32) - 10_000);
    long twos = fours + (((fours * 10_486) >>> 20) & 0x0000007F0000007FL) * ((1 << 16) - 100);
    long ones = twos + (((twos * 103) >>> 10) & 0x000F000F000F000FL) * ((1 << 8) - 10);
    return Long.reverseBytes(ones);
  }

  /** Returns the four digits, leading zeros included, of a number below 10,000. */
  public static int four(int value) {
    int twos = value + ((value * 10_486) >>> 20) * ((1 << 16) - 100);
    int ones = twos + (((twos * 103) >>> 10) & 0x000F000F) * ((1 << 8) - 10);
    return Integer.reverseBytes(ones);
  }
}
