package dev.bytecodec.json.read;

import dev.bytecodec.bytes.OutOfLine;
import dev.bytecodec.bytes.Utf8;
import dev.bytecodec.bytes.Words;
import dev.bytecodec.json.name.PlainText;

/**
 * Checks and decodes any string, with escapes and characters beyond ASCII. Each method leaves the
 * reader after it.
 */
final class StringDecoder extends OutOfLine {
  private StringDecoder() {}

  /** Passes the rest of a string from an index, and returns whether that had an escape. */
  static boolean skip(JsonReader in, int from) {
    boolean escaped = false;
    int at = StringScanner.plainEnd(in, from);
    while (!StringScanner.closesAt(in, at)) {
      if (Utf8.decodeThree((int) in.word(at)) >= 0) {
        at += 3;
      } else {
        readSpecial(in, at);
        escaped |= in.buf[at] == '\\';
        at = in.pos;
      }
      if (at < in.limit && in.buf[at] >= 0) {
        at = StringScanner.plainEnd(in, at);
      }
    }
    in.pos = at + 1;
    return escaped;
  }

  /** Decodes the string whose content starts at an index. */
  static String decode(JsonReader in, int from) {
    char[] chars = in.scratch().chars();
    int count = 0;
    int at = from;
    while (true) {
      if (count > chars.length - 8) {
        chars = in.scratch().growChars(chars, count + 8L);
      }
      long word = in.word(at);
      int c = Utf8.decodeThree((int) word);
      if (c >= 0) {
        chars[count++] = (char) c;
        at += 3;
        c = Utf8.decodeThree((int) (word >>> 24)); // Such characters come in runs.
        if (c >= 0) {
          chars[count++] = (char) c;
          at += 3;
        }
        continue;
      }
      int plain = Words.firstNonZero(PlainText.flags(word));
      if (plain > 0) {
        widen(word, chars, count);
        count += plain;
        at += plain;
      } else if ((byte) word == '"') {
        in.pos = at + 1;
        return new String(chars, 0, count);
      } else {
        count += Character.toChars(readSpecial(in, at), chars, count);
        at = in.pos;
      }
    }
  }

  /** Stores all eight bytes as chars, which costs less than a loop over those that count. */
  private static void widen(long word, char[] chars, int at) {
    for (int i = 0; i < 8; i++) {
      chars[at + i] = (char) ((word >>> (8 * i)) & 0xFF);
    }
  }

  /**
   * Returns the code point of the escape or multi-byte character at an index, and leaves the reader
   * after it. An escaped surrogate is returned as it is, paired or not, since a Java string can
   * hold either.
   */
  private static int readSpecial(JsonReader in, int at) {
    if (at < in.limit && in.buf[at] == '\\') {
      return readEscape(in, at);
    }
    int codePoint = at < in.limit ? Utf8.decode(in.buf, at, in.limit) : Utf8.CUT_OFF;
    if (codePoint < 0) {
      throw JsonErrors.badStringByte(in, at);
    }
    in.pos = at + Utf8.length(codePoint);
    return codePoint;
  }

  private static int readEscape(JsonReader in, int at) {
    int letter = at + 1 < in.limit ? in.buf[at + 1] : JsonReader.END;
    in.pos = at + 2;
    return switch (letter) {
      case '"', '\\', '/' -> letter;
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'u' -> readHex(in, at + 2);
      default -> throw JsonErrors.badEscape(in, at + 1);
    };
  }

  private static int readHex(JsonReader in, int from) {
    int unit = 0;
    for (int at = from; at < from + 4; at++) {
      int digit = at < in.limit && in.buf[at] > 0 ? Character.digit(in.buf[at], 16) : -1;
      if (digit < 0) {
        throw JsonErrors.unexpectedInToken(in, at, "a hex digit");
      }
      unit = (unit << 4) | digit;
    }
    in.pos = from + 4;
    return unit;
  }
}
