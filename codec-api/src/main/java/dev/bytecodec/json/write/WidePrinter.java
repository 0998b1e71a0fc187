package dev.bytecodec.json.write;

import dev.bytecodec.bytes.OutOfLine;
import dev.bytecodec.bytes.Utf8;
import dev.bytecodec.bytes.Words;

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
    for (int from = 0; length - from > 0; ) {
      int size = Math.min(length - from, chars.length);
      text.getChars(from, from + size, chars, 0);
      if (from + size < length && Character.isHighSurrogate(chars[size - 1])) {
        size--;
      }
      out.pos = print(chars, size, out.room(room(size)), out.pos);
      from += size;
    }
  }

  /** Returns the room that {@link #print} needs for so many chars. */
  static int room(int size) {
    return Spellings.MAX_LENGTH * size + Long.BYTES;
  }

  /** Writes the first chars of an array, and returns the index after them. */
  static int print(char[] chars, int size, byte[] bytes, int start) {
    int at = start;
    for (int i = 0; i < size; i++) {
      char c = chars[i];
      if (c < Spellings.LIMIT) {
        at = Spellings.put(c, bytes, at);
      } else if (LEADS[c >> 6] != 0) {
        Words.putInt(bytes, at, LEADS[c >> 6] | (c & 0x3F) << 16);
        at += 3;
      } else {
        at = printSurrogate(chars, size, i, bytes, at);
      }
    }
    return at;
  }

  /** A pair is written at its first half. */
  private static int printSurrogate(char[] chars, int size, int i, byte[] bytes, int at) {
    if (i + 1 < size && Character.isSurrogatePair(chars[i], chars[i + 1])) {
      return Utf8.encode(Character.toCodePoint(chars[i], chars[i + 1]), bytes, at);
    }
    return i > 0 && Character.isSurrogatePair(chars[i - 1], chars[i])
        ? at
        : Spellings.putInHex(chars[i], bytes, at);
  }
}
