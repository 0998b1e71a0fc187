package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.json.name.ConstantBytes;
import dev.bytecodec.internal.json.name.JsonName;

/**
 * Compares the input with the key that is expected, by its order or by its hint. Each {@code take}
 * consumes a whole key or nothing, and gives up near the limit.
 */
final class KeyGuesses {
  private KeyGuesses() {}

  /** If a key, or the last part of one, stands at an index, moves the reader past it. */
  static boolean takeAt(JsonReader in, ConstantBytes key, int at) {
    if (at > in.limit - key.room() || !key.isAt(in.buf, at)) {
      return false;
    }
    in.pos = at + key.length();
    return true;
  }

  /**
   * Returns the hint of the key that the reader is at, or 0. The word starts at the byte before the
   * key, which has been consumed and so lies in the input.
   */
  static int hint(JsonReader in) {
    int at = in.pos - 1;
    return at > in.limit - 8 ? 0 : JsonName.hintOf(Words.getLong(in.buf, at));
  }

  /** Takes a comma that has a quote right after it, and returns that key's hint. Else returns 0. */
  static int hintAfterComma(JsonReader in) {
    int at = in.pos;
    if (at > in.limit - 8) {
      return 0;
    }
    long word = Words.getLong(in.buf, at);
    if ((short) word != (',' | '"' << 8)) {
      return 0;
    }
    in.pos = at + 1;
    return JsonName.hintOf(word);
  }

  /** Takes a key with its separator: {@code key} is the first or the later spelling of the name. */
  static boolean take(JsonReader in, JsonName name, ConstantBytes key) {
    int at = in.pos;
    if (at > in.limit - key.room()) {
      return false;
    }
    long word = Words.getLong(in.buf, at);
    if (!key.isAt(in.buf, at, word)) {
      return mayHaveSpace(word) && takeSpaced(in, name.bareKey(), (byte) key.first());
    }
    in.pos = at + key.length();
    return true;
  }

  /**
   * A quick test for white space. It is also true of control bytes and those beyond ASCII, which
   * {@link Spaces} then rules out.
   */
  private static boolean mayHaveSpace(long word) {
    return (byte) (word >>> 8) <= ' ' || (byte) word <= ' ';
  }

  /**
   * Takes white space around the separator too, and the one space that printers put after the
   * colon.
   */
  private static boolean takeSpaced(JsonReader in, ConstantBytes key, int separator) {
    int at = afterSeparator(in, separator);
    if (at >= in.limit - key.room() || !key.isAt(in.buf, at)) {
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

  /** This wrapper must stay: C2 would inline an {@link OutOfLine} method into its direct caller. */
  private static int afterSeparator(JsonReader in, int separator) {
    return Spaces.afterSeparator(in, separator);
  }
}
