package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.json.name.PlainText;

/** Decodes the rest of a string that has a character beyond Latin-1. */
final class WideStrings extends OutOfLine {
  /** The bytes from this one on start characters of three or four bytes. */
  private static final byte FIRST_LEAD_OF_THREE = (byte) 0xE0;

  private WideStrings() {}

  /**
   * Returns the string that starts with a range of Latin-1, and goes on in the input at an index.
   * It leaves the reader after the string.
   */
  static String decode(JsonReader in, byte[] start, int from, int to, int rest) {
    char[] chars = in.scratch().chars();
    int count = to - from;
    if (count > chars.length) {
      chars = in.scratch().growChars(chars, count);
    }
    for (int i = 0; i < count; i++) {
      chars[i] = (char) (start[from + i] & 0xFF);
    }
    int at = rest;
    while (true) {
      if (count > chars.length - 8) {
        chars = in.scratch().growChars(chars, count + 8L);
      }
      long word = in.word(at);
      long two = Utf8.decodeTwoThrees(word);
      if (two >= 0) {
        chars[count] = (char) two;
        chars[count + 1] = (char) (two >>> 24);
        count += 2;
        at += 6;
        continue;
      }
      if ((byte) word >= 0) {
        int plain = Words.firstNonZero(PlainText.flags(word));
        if (plain > 0) {
          storeBytes(word, chars, count);
          count += plain;
          at += plain;
          continue;
        }
        if ((byte) word == '"') {
          in.pos = at + 1;
          return new String(chars, 0, count);
        }
      } else if ((byte) word < FIRST_LEAD_OF_THREE) {
        if (Utf8.countTwos(word) > 0) {
          count = TwoByteText.decode(in, at, chars, count);
          at = in.pos;
          continue;
        }
      } else {
        int three = Utf8.decodeThree((int) word);
        if (three >= 0) {
          chars[count++] = (char) three;
          at += 3;
          continue;
        }
      }
      int c = EscapeReader.read(in, at);
      if (Character.isBmpCodePoint(c)) {
        chars[count++] = (char) c;
      } else {
        count += Character.toChars(c, chars, count);
      }
      at = in.pos;
    }
  }

  /** Stores all eight bytes as chars, which costs less than a loop over those that count. */
  private static void storeBytes(long word, char[] chars, int at) {
    for (int i = 0; i < 8; i++) {
      chars[at + i] = (char) ((word >>> (8 * i)) & 0xFF);
    }
  }
}
