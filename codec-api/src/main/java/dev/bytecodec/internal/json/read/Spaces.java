package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.bytes.Words;

/** Passes over white space. */
final class Spaces extends OutOfLine {
  /**
   * What {@link #afterSeparator} returns if the separator is not there. It is so large that the
   * bounds check for any key fails there.
   */
  private static final int NOWHERE = Integer.MAX_VALUE;

  private static final long SPACES = ' ' * Words.ONES;
  private static final long TABS = '\t' * Words.ONES;

  private Spaces() {}

  /** As {@link JsonReader#token}. */
  static int token(JsonReader in) {
    int at = skip(in, in.pos);
    in.pos = at;
    return at < in.limit ? in.buf[at] & 0xFF : JsonReader.END;
  }

  /**
   * If the next token is the given comma or brace, returns the index of the token after it, and
   * else {@link #NOWHERE}. It consumes nothing.
   */
  static int afterSeparator(JsonReader in, int separator) {
    int at = in.pos;
    if ((short) Words.getLong(in.buf, at) == (separator | '\n' << 8)) {
      JsonParts.noteLineEnd(in);
      int key = skipRun(in, at + 2, SPACES);
      if (StringScanner.isQuoteAt(in, key)) {
        return key;
      }
    }
    if (in.buf[at] != separator) {
      at = skip(in, at);
      if (at == in.limit || in.buf[at] != separator) {
        return NOWHERE;
      }
    }
    return skip(in, at + 1);
  }

  /** Returns the first index from {@code from} on that holds no white space. */
  static int skip(JsonReader in, int from) {
    int at = from;
    long word = in.word(at);
    if ((short) word == ('\r' | '\n' << 8)) {
      word = in.word(++at);
    }
    if ((byte) word == '\n') {
      JsonParts.noteLineEnd(in);
      at = skipRun(in, at + 1, (byte) (word >>> 8) == '\t' ? TABS : SPACES);
    } else if ((byte) word == ' ') {
      at++;
    }
    return at < in.limit && in.buf[at] > ' ' ? at : skipAny(in, at);
  }

  private static int skipAny(JsonReader in, int from) {
    int at = from;
    while (at < in.limit) {
      int b = in.buf[at];
      if (b == ' ' || b == '\t') {
        at = skipRun(in, at + 1, b * Words.ONES);
      } else if (b == '\n' || b == '\r') {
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
    while ((others = in.word(at) ^ repeated) == 0 && (others = in.word(at += 8) ^ repeated) == 0) {
      at += 8;
    }
    // A document's indents recur, so these branches are guessed right, and what follows need not
    // wait for the count.
    int count = Words.firstNonZero(others);
    if (count == 2) {
      return at + 2;
    }
    if (count == 4) {
      return at + 4;
    }
    if (count == 6) {
      return at + 6;
    }
    return count == 0 ? at : at + count;
  }
}
