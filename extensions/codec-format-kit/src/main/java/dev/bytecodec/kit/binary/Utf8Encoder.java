package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.spi.WriteFailure;

/** Writes any text as UTF-8. */
final class Utf8Encoder extends OutOfLine {
  private Utf8Encoder() {}

  /**
   * Writes the text where three bytes for each char and one more are free, and returns the index
   * after it.
   */
  static int encode(String text, byte[] bytes, int start) {
    int at = start;
    int length = text.length();
    for (int i = 0; i < length; i++) {
      int c = text.charAt(i);
      if (c < 0x80) {
        bytes[at++] = (byte) c;
      } else if (Utf8.takesThree(c)) {
        Words.putInt(bytes, at, Utf8.encodeThree(c));
        at += 3;
      } else if (c < 0x800) {
        at = Utf8.encode(c, bytes, at);
      } else {
        at = Utf8.encodeHalf(text, i, bytes, at);
        if (at < 0) {
          throw new WriteFailure("the string holds half of a surrogate pair, which UTF-8 cannot");
        }
      }
    }
    return at;
  }

  /** Returns how many bytes {@link #encode} may overwrite. */
  static long room(String text) {
    return 3L * text.length() + 1;
  }
}
