package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.bytes.Latin1;
import dev.bytecodec.internal.bytes.Scratch;
import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.Words;
import org.jspecify.annotations.Nullable;

/**
 * Checks UTF-8 whose length is known beforehand, and moves ASCII between strings and bytes without
 * a buffer. Each range runs from {@code from} up to {@code to}, and the caller has checked that it
 * lies in the array. {@link BufferReader} and {@link BufferWriter} handle text that is not ASCII.
 */
public final class Utf8Text {
  private Utf8Text() {}

  /** Returns whether a range is all ASCII. */
  public static boolean isAscii(byte[] bytes, int from, int to) {
    long seen = 0;
    int at = from;
    for (; at <= to - 8; at += 8) {
      seen |= Words.getLong(bytes, at);
    }
    return ((seen | firstWord(bytes, at, to)) & Words.TOP_BITS) == 0;
  }

  /** Returns the text of a range that {@link #isAscii}. It checks nothing. */
  public static String ascii(byte[] bytes, int from, int to) {
    return Latin1.textOfLength(bytes, from, to - from);
  }

  /** Returns the first eight bytes of a range, with zeros for those that it lacks. */
  static long firstWord(byte[] bytes, int from, int to) {
    if (from > bytes.length - 8) {
      return Words.getPadded(bytes, from, to);
    }
    long word = Words.getLong(bytes, from);
    return to - from >= 8 ? word : word & ~(-1L << (8 * (to - from)));
  }

  /**
   * Returns the index of the first sequence in a range that is not valid UTF-8, or -1 if all are.
   */
  public static int firstMalformed(byte[] bytes, int from, int to) {
    if (isAscii(bytes, from, to)) {
      return -1;
    }
    for (int at = from; at < to; ) {
      int codePoint = bytes[at] >= 0 ? 0 : Utf8.decode(bytes, at, to);
      if (codePoint < 0) {
        return at;
      }
      at += Utf8.length(codePoint);
    }
    return -1;
  }

  /** Decodes text that is not all ASCII, or returns null if it is malformed. */
  static @Nullable String decode(byte[] bytes, int from, int to, Scratch scratch) {
    char[] chars = scratch.chars();
    if (chars.length < to - from) {
      chars = scratch.growChars(chars, to - from);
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
        c = Utf8.decode(bytes, at, to);
        if (c < 0) {
          return null;
        }
        count += Character.toChars(c, chars, count);
        at += Utf8.length(c);
      }
    }
    return new String(chars, 0, count);
  }

  /**
   * Copies text to an index, and returns whether it is all ASCII. There must be room for a byte for
   * each char. If the answer is false, those bytes have any content.
   */
  public static boolean copyAscii(String text, byte[] bytes, int at) {
    if (!Latin1.holds(text)) {
      return false;
    }
    Latin1.copy(text, 0, text.length(), bytes, at);
    return isAscii(bytes, at, at + text.length());
  }
}
