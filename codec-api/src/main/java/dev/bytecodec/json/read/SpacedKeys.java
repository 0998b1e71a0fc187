package dev.bytecodec.json.read;

import dev.bytecodec.bytes.Words;
import dev.bytecodec.json.name.Literal;
import java.util.Arrays;

/**
 * Guesses a key that follows a comma and the white space that printers put there: a space, or a
 * line end and an indent.
 *
 * <p>It is one method of more than 325 bytes on purpose, so that C2 calls it and does not inline
 * it. Inlined at each field of a wide type, it made that type take nearly twice as long to compile,
 * and run no faster.
 */
final class SpacedKeys {
  private static final long SPACES = ' ' * Words.ONES;
  private static final long TABS = '\t' * Words.ONES;

  private SpacedKeys() {}

  /**
   * Consumes the comma, the key, its colon and one space after that, or nothing. It gives up near
   * the limit.
   */
  static boolean nextIs(JsonReader in, Literal key) {
    byte[] buf = in.buf;
    int lastWord = in.limit - 8;
    int at = in.pos;
    if (at > lastWord || buf[at] != ',') {
      return false;
    }

    int afterComma = buf[++at];
    if (afterComma == '\r' && buf[at + 1] == '\n') {
      at += 2;
    } else if (afterComma == '\n' || afterComma == ' ') {
      at++;
    }
    long indent = buf[at] == '\t' ? TABS : SPACES;
    long others = 0;
    while (at <= lastWord && (others = Words.getLong(buf, at) ^ indent) == 0) {
      at += 8;
    }
    at += Words.firstNonZero(others);

    int length = key.length();
    if (at > lastWord - length) {
      return false;
    }
    long first = Words.getLong(buf, at);
    if (length <= 8) {
      if ((first & (-1L >>> (64 - 8 * length))) != key.first()) {
        return false;
      }
    } else if (first != key.first() || Words.getLong(buf, at + length - 8) != key.last()) {
      return false;
    } else if (length > Literal.MAX_IN_WORDS) {
      if (!Arrays.equals(buf, at, at + length, key.bytes(), 0, length)) {
        return false;
      }
    } else if ((length > 16 && Words.getLong(buf, at + 8) != key.second())
        || (length > 24 && Words.getLong(buf, at + 16) != key.third())) {
      return false;
    }

    at += length;
    in.pos = buf[at] == ' ' ? at + 1 : at;
    return true;
  }
}
