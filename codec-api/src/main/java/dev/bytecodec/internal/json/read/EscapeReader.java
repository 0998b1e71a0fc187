package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.spi.ReadFailure;

/** Reads one escape, or one character beyond ASCII, in a string. */
final class EscapeReader {
  /** For each byte, its value as a hex digit, or -1. */
  private static final byte[] HEX = new byte[256];

  /** For each byte, what it stands for after a backslash, or 0. */
  private static final byte[] NAMED = new byte[256];

  static {
    for (int b = 0; b < HEX.length; b++) {
      HEX[b] = (byte) (b < 0x80 ? Character.digit(b, 16) : -1);
      int named = "\"\\/nrtbf".indexOf(b);
      NAMED[b] = named < 0 ? 0 : (byte) "\"\\/\n\r\t\b\f".charAt(named);
    }
  }

  private EscapeReader() {}

  /**
   * Returns the code point at an index, and leaves the reader after it. An escaped surrogate is
   * returned as it is, paired or not, since a Java string can hold either.
   */
  static int read(JsonReader in, int at) {
    long word = in.word(at);
    if ((byte) word == '\\') {
      return readEscape(in, at, word);
    }
    if (Utf8.countTwos(word) > 0) {
      in.pos = at + 2;
      return Utf8.decodeTwo((int) word);
    }
    int codePoint = at < in.limit ? Utf8.decode(in.buf, at, in.limit) : Utf8.CUT_OFF;
    if (codePoint < 0) {
      throw JsonErrors.badStringByte(in, at);
    }
    in.pos = at + Utf8.length(codePoint);
    return codePoint;
  }

  private static int readEscape(JsonReader in, int at, long word) {
    int letter = byteOf(word, 1);
    if (letter != 'u') {
      if (NAMED[letter] == 0) {
        throw JsonErrors.badEscape(in, at + 1);
      }
      in.pos = at + 2;
      return NAMED[letter];
    }
    // A byte that is no digit makes the whole negative.
    int unit =
        HEX[byteOf(word, 2)] << 12
            | HEX[byteOf(word, 3)] << 8
            | HEX[byteOf(word, 4)] << 4
            | HEX[byteOf(word, 5)];
    if (unit < 0) {
      throw badHex(in, at, word);
    }
    in.pos = at + 6;
    return unit;
  }

  private static ReadFailure badHex(JsonReader in, int at, long word) {
    int bad = 2;
    while (HEX[byteOf(word, bad)] >= 0) {
      bad++;
    }
    return JsonErrors.unexpectedInToken(in, at + bad, "a hex digit");
  }

  private static int byteOf(long word, int index) {
    return (int) (word >>> (8 * index)) & 0xFF;
  }
}
