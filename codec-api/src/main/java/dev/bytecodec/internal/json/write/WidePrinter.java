package dev.bytecodec.internal.json.write;

import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.Words;

/**
 * Writes the content of any string. An unpaired surrogate, which UTF-8 cannot hold, is written as
 * an escape.
 */
final class WidePrinter extends OutOfLine {
  /** For each 64 chars, the three bytes of the first of them, or 0 if they do not take three. */
  private static final int[] LEADS = new int[1 << 10];

  static {
    for (int i = 0; i < LEADS.length; i++) {
      LEADS[i] = Utf8.takesThree(i << 6) ? Utf8.encodeThree(i << 6) : 0;
    }
  }

  private WidePrinter() {}

  static void write(JsonWriter out, String text) {
    char[] chars = out.chars();
    int length = text.length();
    for (int from = 0; length - from > 0; from += chars.length) {
      int size = Math.min(length - from, chars.length);
      text.getChars(from, from + size, chars, 0);
      out.pos = print(text, from, chars, size, out.room(room(size)), out.pos);
    }
  }

  /** Returns the room that {@link #print} needs for so many chars. */
  static int room(int size) {
    return Spellings.MAX_LENGTH * size + Long.BYTES;
  }

  /**
   * Writes so many chars that were copied from an index of the text, and returns the index after
   * them.
   */
  static int print(String text, int from, char[] chars, int size, byte[] bytes, int start) {
    int at = start;
    for (int i = 0; i < size; i++) {
      char c = chars[i];
      if (c < Spellings.LIMIT) {
        at = Spellings.put(c, bytes, at);
      } else if (LEADS[c >> 6] != 0) {
        Words.putInt(bytes, at, LEADS[c >> 6] | (c & 0x3F) << 16);
        at += 3;
      } else {
        at = printSurrogate(text, from + i, bytes, at);
      }
    }
    return at;
  }

  private static int printSurrogate(String text, int index, byte[] bytes, int at) {
    int end = Utf8.encodeHalf(text, index, bytes, at);
    return end >= 0 ? end : Spellings.putInHex(text.charAt(index), bytes, at);
  }
}
