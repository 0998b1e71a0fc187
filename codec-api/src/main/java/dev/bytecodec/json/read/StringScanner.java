package dev.bytecodec.json.read;

import dev.bytecodec.bytes.Utf8;
import dev.bytecodec.bytes.Words;
import dev.bytecodec.json.name.JsonNameTable;
import dev.bytecodec.json.name.PlainText;

/**
 * Reads, looks up and skips strings. Each method starts with the reader at an opening quote and
 * leaves it after the closing one. Plain ASCII goes eight bytes at a time; anything else is
 * validated.
 */
final class StringScanner {
  private StringScanner() {}

  static String read(JsonReader in) {
    int from = in.pos + 1;
    int end = plainEnd(in, from);
    if (!closesAt(in, end)) {
      return decode(in, from);
    }
    in.pos = end + 1;
    return ascii(in.buf, from, end);
  }

  /** The deprecated constructor copies bytes as they are, which is right for ASCII. */
  @SuppressWarnings("deprecation")
  static String ascii(byte[] bytes, int from, int to) {
    return from == to ? "" : new String(bytes, 0, from, to - from);
  }

  /** Returns the first index from {@code from} on that holds no plain byte, at most the limit. */
  static int plainEnd(JsonReader in, int from) {
    int at = from;
    long flags;
    while ((flags = PlainText.flags(in.word(at))) == 0) {
      at += 8;
    }
    return at + Words.firstNonZero(flags);
  }

  static boolean closesAt(JsonReader in, int at) {
    return at < in.limit && in.buf[at] == '"';
  }

  /**
   * Returns the index of the string in the table. A short name is cut out of two words without a
   * branch, since its length is what the processor cannot guess when keys come in any order.
   */
  static int find(JsonReader in, JsonNameTable names) {
    int from = in.pos + 1;
    long first = in.word(from);
    long second = in.word(Math.min(from + 8, in.limit));
    long firstFlags = PlainText.flags(first);
    long secondFlags = PlainText.flags(second);
    if ((firstFlags | secondFlags) != 0) {
      // flags ^ (flags - 1) keeps all up to the first flagged byte, and the sign below is set if
      // there is none.
      long secondCounts = (~firstFlags & (firstFlags - 1)) >> 63;
      int index =
          names.findShort(
              first & (firstFlags ^ (firstFlags - 1)),
              second & (secondFlags ^ (secondFlags - 1)) & secondCounts);
      if (index >= 0) {
        in.pos =
            from
                + 1
                + Words.firstNonZero(firstFlags)
                + (Words.firstNonZero(secondFlags) & (int) secondCounts);
        return index;
      }
    }
    return findOther(in, names, from);
  }

  private static int findOther(JsonReader in, JsonNameTable names, int from) {
    int end = plainEnd(in, from);
    if (!closesAt(in, end)) {
      return names.find(decode(in, from));
    }
    in.pos = end + 1;
    return end - from <= JsonNameTable.MAX_SHORT
        ? JsonNameTable.UNKNOWN
        : names.findLong(in.buf, from, end);
  }

  /** Returns whether the string had an escape. */
  static boolean skip(JsonReader in) {
    boolean escaped = false;
    int at = plainEnd(in, in.pos + 1);
    while (!closesAt(in, at)) {
      if (Utf8.decodeThree((int) in.word(at)) >= 0) {
        at += 3;
      } else {
        readSpecial(in, at);
        escaped |= in.buf[at] == '\\';
        at = in.pos;
      }
      if (at < in.limit && in.buf[at] >= 0) {
        at = plainEnd(in, at);
      }
    }
    in.pos = at + 1;
    return escaped;
  }

  /** Decodes a string that has escapes or characters beyond ASCII. */
  private static String decode(JsonReader in, int from) {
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
