package dev.bytecodec.binary;

import dev.bytecodec.bytes.Utf8;
import dev.bytecodec.bytes.Words;
import dev.bytecodec.spi.WriteFailure;

/** Checks, decodes and encodes UTF-8 whose length is known beforehand. */
final class Utf8Text {
  /** The most bytes that one char takes. */
  static final int MAX_BYTES_PER_CHAR = 3;

  private Utf8Text() {}

  static boolean isAscii(byte[] bytes, int from, int to) {
    long seen = 0;
    int at = from;
    for (; at <= to - 8; at += 8) {
      seen |= Words.getLong(bytes, at);
    }
    return ((seen | firstWord(bytes, at, to)) & Words.TOP_BITS) == 0;
  }

  /** Returns the first eight bytes of a range, with zeros for those that it lacks. */
  static long firstWord(byte[] bytes, int from, int to) {
    if (from > bytes.length - 8) {
      return Words.getPadded(bytes, from, to);
    }
    long word = Words.getLong(bytes, from);
    return to - from >= 8 ? word : word & ~(-1L << (8 * (to - from)));
  }

  /** The deprecated constructor copies bytes as they are, which is right for ASCII. */
  @SuppressWarnings("deprecation")
  static String ascii(byte[] bytes, int from, int to) {
    return from == to ? "" : new String(bytes, 0, from, to - from);
  }

  static void check(BinaryInput in, int from, int to) {
    if (isAscii(in.buf, from, to)) {
      return;
    }
    for (int at = from; at < to; ) {
      at += in.buf[at] >= 0 ? 1 : Utf8.length(codePointAt(in, at, to));
    }
  }

  /** Decodes text that is not all ASCII. */
  static String decode(BinaryReader in, int from, int to) {
    byte[] bytes = in.buf;
    char[] chars = in.scratch().chars();
    if (chars.length < to - from) {
      chars = in.scratch().growChars(chars, to - from);
    }
    int count = 0;
    for (int at = from; at < to; ) {
      int c = bytes[at];
      if (c >= 0) {
        chars[count++] = (char) c;
        at++;
      } else if (at <= to - 4 && (c = Utf8.decodeThree(Words.getInt(bytes, at))) >= 0) {
        chars[count++] = (char) c;
        at += 3;
      } else {
        c = codePointAt(in, at, to);
        count += Character.toChars(c, chars, count);
        at += Utf8.length(c);
      }
    }
    return new String(chars, 0, count);
  }

  private static int codePointAt(BinaryInput in, int at, int to) {
    int codePoint = Utf8.decode(in.buf, at, to);
    if (codePoint < 0) {
      throw BinaryErrors.notUtf8(in, at, to);
    }
    return codePoint;
  }

  /**
   * Writes the chars from an index on, and returns the index after them. It may overwrite four
   * bytes more.
   */
  static int encode(String text, int from, byte[] bytes, int start) {
    int at = start;
    for (int i = from; i < text.length(); i++) {
      int c = text.charAt(i);
      if (c < 0x80) {
        bytes[at++] = (byte) c;
      } else {
        at = Utf8.encode(Utf8.isSurrogate(c) ? pairAt(text, i++) : c, bytes, at);
      }
    }
    return at;
  }

  private static int pairAt(String text, int index) {
    int codePoint = text.codePointAt(index);
    if (Utf8.isSurrogate(codePoint)) {
      throw new WriteFailure("the string holds half of a surrogate pair, which UTF-8 cannot");
    }
    return codePoint;
  }

  /** Returns how many chars at the start of the text are ASCII. */
  static int asciiLength(String text) {
    int length = text.length();
    for (int i = 0; i < length; i++) {
      if (text.charAt(i) >= 0x80) {
        return i;
      }
    }
    return length;
  }
}
