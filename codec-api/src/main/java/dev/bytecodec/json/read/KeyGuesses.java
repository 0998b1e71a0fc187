package dev.bytecodec.json.read;

import dev.bytecodec.bytes.Words;
import dev.bytecodec.json.name.JsonName;
import dev.bytecodec.json.name.Literal;

/**
 * Compares the input with the key that is expected, together with the brace or comma before it.
 * Each {@code take} consumes all of that or nothing, and gives up near the limit.
 */
final class KeyGuesses {
  /** The index after the bytes of a hint, counted from the separator. */
  private static final int HINT_END = 1 + Integer.BYTES;

  private KeyGuesses() {}

  static boolean takeBare(JsonReader in, JsonName name) {
    Literal key = name.bareKey();
    int at = in.pos;
    if (at > in.limit - key.room() || !key.isAt(in.buf, at)) {
      return false;
    }
    in.pos = at + key.length();
    return true;
  }

  static boolean takeFirst(JsonReader in, JsonName name) {
    return take(in, name.firstKey(), '{');
  }

  static boolean takeLater(JsonReader in, JsonName name) {
    return take(in, name.laterKey(), ',');
  }

  /**
   * The word starts at the byte before the key, which after a value has to be the comma. Elsewhere
   * it is a byte that has been consumed, so it lies in the input, and it is not looked at.
   */
  static int hint(JsonReader in, boolean afterValue) {
    int at = in.pos - (afterValue ? 0 : 1);
    if (at > in.limit - 8) {
      return 0;
    }
    long word = Words.getLong(in.buf, at);
    return ((byte) word == ',' || !afterValue) ? JsonName.hintOf(word) : 0;
  }

  /**
   * {@link #hint} has seen the start of the key, and the byte before it unless that has been
   * consumed. Where one word holds the rest, that is all that is read.
   */
  static boolean takeHinted(JsonReader in, JsonName name, boolean afterValue) {
    Literal key = name.laterKey();
    int at = in.pos - (afterValue ? 0 : 1);
    if (at > in.limit - key.room()) {
      return false;
    }
    boolean endSuffices = key.length() > Long.BYTES && key.length() <= HINT_END + Long.BYTES;
    if (!(endSuffices ? key.goesOnAt(in.buf, at) : key.restIsAt(in.buf, at))) {
      return false;
    }
    in.pos = at + key.length();
    return true;
  }

  private static boolean take(JsonReader in, Literal key, int separator) {
    int at = in.pos;
    if (at > in.limit - key.room()) {
      return false;
    }
    long word = Words.getLong(in.buf, at);
    if (!key.startsWith(word)) {
      return mayHaveSpace(word) && takeSpaced(in, key, separator);
    }
    if (!key.goesOnAt(in.buf, at)) {
      return false;
    }
    in.pos = at + key.length();
    return true;
  }

  /** It also takes controls and bytes beyond ASCII, which {@link Spaces} then turns down. */
  private static boolean mayHaveSpace(long word) {
    return (byte) (word >>> 8) <= ' ' || (byte) word <= ' ';
  }

  /**
   * Takes white space around the separator too, and the one space that printers put after the
   * colon.
   */
  private static boolean takeSpaced(JsonReader in, Literal key, int separator) {
    int at = beforeKey(in, separator);
    if (at >= in.limit - key.room() || !key.restIsAt(in.buf, at)) {
      return false;
    }
    at += key.length();
    if (in.buf[at] == ' ') {
      in.pos = at + 1;
    } else {
      in.pos = at;
    }
    return true;
  }

  /** This keeps the call indirect, as {@link OutOfLine} needs it. */
  private static int beforeKey(JsonReader in, int separator) {
    return Spaces.beforeKey(in, separator);
  }
}
