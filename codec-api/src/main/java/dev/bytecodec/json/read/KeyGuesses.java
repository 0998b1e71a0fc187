package dev.bytecodec.json.read;

import dev.bytecodec.bytes.Words;
import dev.bytecodec.json.name.JsonName;
import dev.bytecodec.json.name.Literal;

/**
 * Compares the input with the key that is expected, together with the brace or comma before it.
 * Each {@code take} consumes all of that or nothing, and gives up near the limit.
 */
final class KeyGuesses {
  private KeyGuesses() {}

  static boolean takeBare(JsonReader in, JsonName name) {
    return take(in, name.bareKey());
  }

  static boolean takeFirst(JsonReader in, JsonName name) {
    return take(in, name.firstKey())
        || ((mayBeSpace(in, in.pos) || mayBeSpace(in, in.pos + 1))
            && Spaces.takeFirstKey(in, name.bareKey()));
  }

  static boolean takeLater(JsonReader in, JsonName name) {
    return take(in, name.laterKey())
        || (mayBeSpace(in, in.pos + 1) && Spaces.takeKey(in, ',', in.pos, name.bareKey()));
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
   * The byte before the key is not compared: {@link #hint} has seen it, or it has been consumed.
   */
  static boolean takeHinted(JsonReader in, JsonName name, boolean afterValue) {
    Literal key = name.laterKey();
    int at = in.pos - (afterValue ? 0 : 1);
    if (at > in.limit - key.room() || !key.restIsAt(in.buf, at)) {
      return false;
    }
    in.pos = at + key.length();
    return true;
  }

  private static boolean take(JsonReader in, Literal literal) {
    int at = in.pos;
    if (at > in.limit - literal.room() || !literal.isAt(in.buf, at)) {
      return false;
    }
    in.pos = at + literal.length();
    return true;
  }

  /** It also takes controls and bytes beyond ASCII, which {@link Spaces} then turns down. */
  private static boolean mayBeSpace(JsonReader in, int at) {
    return at < in.limit && in.buf[at] <= ' ';
  }
}
