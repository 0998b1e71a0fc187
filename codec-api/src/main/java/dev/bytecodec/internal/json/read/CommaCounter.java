package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.Words;

/** Counts the elements of an array of numbers or booleans ahead, eight bytes at a time. */
final class CommaCounter {
  private static final long COMMAS = ',' * Words.ONES;
  private static final long LOW_BITS = ~Words.TOP_BITS;

  /**
   * The four brackets have the same value in these bits, and no byte of a number or literal has it.
   * So one comparison finds any bracket.
   */
  private static final long BRACKET_MASK = 0xD9D9D9D9D9D9D9D9L;

  private static final long BRACKETS = ('[' * Words.ONES) & BRACKET_MASK;

  private CommaCounter() {}

  /** Returns the number of elements from the reader's place to the next bracket, or 0 if none. */
  static int elementsLeft(JsonReader in) {
    int commas = 0;
    for (int at = in.pos; at < in.limit; at += Math.min(8, in.limit - at)) {
      long word = in.word(at);
      long brackets = zeroBytes((word & BRACKET_MASK) ^ BRACKETS);
      // The mask keeps all below the first bracket, and everything if there is none.
      commas += Long.bitCount(zeroBytes(word ^ COMMAS) & ~brackets & (brackets - 1));
      if (brackets != 0) {
        // An element takes a byte beside its comma, so commas alone cannot claim more memory.
        return Math.min(commas, (at + Words.firstNonZero(brackets) - in.pos) / 2) + 1;
      }
    }
    return 0;
  }

  /**
   * Returns the top bit of each byte that is zero. The addition sets the top bit of every byte that
   * has a lower bit set, so only zeros are left without it.
   */
  private static long zeroBytes(long word) {
    return ~(((word & LOW_BITS) + LOW_BITS) | word) & Words.TOP_BITS;
  }
}
