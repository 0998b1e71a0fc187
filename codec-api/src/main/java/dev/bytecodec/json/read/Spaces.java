package dev.bytecodec.json.read;

import dev.bytecodec.bytes.OutOfLine;
import dev.bytecodec.bytes.Words;
import dev.bytecodec.json.name.Literal;

/** Passes over white space, alone or with the key that is expected after it. */
final class Spaces extends OutOfLine {
  private static final long SPACES = ' ' * Words.ONES;
  private static final long TABS = '\t' * Words.ONES;

  private Spaces() {}

  /** As {@link JsonReader#token}. */
  static int token(JsonReader in) {
    int at = skip(in, in.pos);
    in.pos = at;
    return at < in.limit ? in.buf[at] & 0xFF : JsonReader.END;
  }

  /** Returns the first index from {@code from} on that holds no white space. */
  static int skip(JsonReader in, int from) {
    int at = from;
    while (at < in.limit) {
      int b = in.buf[at];
      if (b == '\n') {
        JsonParts.noteLineEnd(in);
        at = skipRun(in, at + 1, SPACES);
      } else if (b > ' ') {
        break;
      } else if (b == '\t') {
        at = skipRun(in, at + 1, TABS);
      } else if (b == ' ') {
        at++;
      } else if (b == '\r') {
        JsonParts.noteLineEnd(in);
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private static int skipRun(JsonReader in, int from, long repeated) {
    int at = from;
    long others;
    while ((others = in.word(at) ^ repeated) == 0) {
      at += 8;
    }
    return at + Words.firstNonZero(others);
  }

  /** As {@link #takeKey}, from white space before an opening brace. */
  static boolean takeFirstKey(JsonReader in, Literal key) {
    return takeKey(in, '{', skip(in, in.pos), key);
  }

  /**
   * Consumes a comma or brace, the space or the line end and indent that printers put there, a key
   * with its colon, and one space after that; or else nothing. It gives up near the limit.
   */
  static boolean takeKey(JsonReader in, int separator, int from, Literal key) {
    byte[] buf = in.buf;
    int last = in.limit - 1 - key.room();
    int at = from;
    if (at > last) {
      return false;
    }
    long start = Words.getLong(buf, at);
    long indent = SPACES;
    if ((short) start == (separator | '\n' << 8) || (short) start == (separator | ' ' << 8)) {
      at += 2;
      indent = (byte) (start >>> 16) == '\t' ? TABS : SPACES;
    } else if (((int) start & 0xFFFFFF) == (separator | '\r' << 8 | '\n' << 16)) {
      at += 3;
      indent = (byte) (start >>> 24) == '\t' ? TABS : SPACES;
    } else if ((byte) start == separator) {
      at++;
    } else {
      return false;
    }
    long others = 0;
    while (at <= last && (others = Words.getLong(buf, at) ^ indent) == 0) {
      at += 8;
    }
    at += Words.firstNonZero(others);
    if (at > last || !key.isAt(buf, at)) {
      return false;
    }
    if ((byte) (start >>> 8) < ' ') {
      JsonParts.noteLineEnd(in);
    }
    at += key.length();
    if (buf[at] == ' ') {
      in.pos = at + 1;
    } else {
      in.pos = at;
    }
    return true;
  }
}
