package dev.bytecodec.internal.json.write;

import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.json.name.PlainText;

/**
 * How each char below {@link #LIMIT} is written in a string: as it is, as an escape, or as two
 * bytes of UTF-8. A table spares the branch between them, which text makes hard to guess.
 */
final class Spellings {
  /** The first char that takes three bytes. */
  static final int LIMIT = 0x800;

  /** The most bytes that one char takes: an escape with four hex digits. */
  static final int MAX_LENGTH = 6;

  private static final int LENGTH_SHIFT = 56;

  /** The bytes of each spelling, with their number in the top byte. */
  private static final long[] TABLE = table();

  private Spellings() {}

  /** Writes a char where eight bytes are free, and returns the index after it. */
  static int put(int c, byte[] bytes, int at) {
    long spelling = TABLE[c];
    Words.putLong(bytes, at, spelling);
    return at + (int) (spelling >>> LENGTH_SHIFT);
  }

  /** As {@link #put}, for any char, as an escape with four hex digits. */
  static int putInHex(int c, byte[] bytes, int at) {
    Words.putLong(bytes, at, inHex(c));
    return at + MAX_LENGTH;
  }

  private static long[] table() {
    long[] table = new long[LIMIT];
    for (int c = 0; c < 0x80; c++) {
      table[c] = ascii(c);
    }
    for (int c = 0x80; c < LIMIT; c++) {
      table[c] = 2L << LENGTH_SHIFT | Utf8.encodeTwo(c);
    }
    return table;
  }

  private static long ascii(int c) {
    if (PlainText.isPlain(c)) {
      return 1L << LENGTH_SHIFT | c;
    }
    int named = "\"\\\n\r\t\b\f".indexOf(c);
    return named < 0
        ? (long) MAX_LENGTH << LENGTH_SHIFT | inHex(c)
        : 2L << LENGTH_SHIFT | "\"\\nrtbf".charAt(named) << 8 | '\\';
  }

  private static long inHex(int c) {
    long escape = '\\' | 'u' << 8;
    for (int i = 0; i < 4; i++) {
      escape |= (long) Character.forDigit((c >> (12 - 4 * i)) & 0xF, 16) << (16 + 8 * i);
    }
    return escape;
  }
}
