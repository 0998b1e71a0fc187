package dev.bytecodec.internal.json.write;

import dev.bytecodec.internal.bytes.Latin1;
import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.json.name.PlainText;

/**
 * Writes short strings whose chars each fit a byte. All others go to {@link StringPrinter}. To copy
 * first and check afterwards beats a loop over the chars, even for a few.
 */
final class StringCopier extends OutOfLine {
  /** The most chars that are checked here. A longer string is worth the call to a wider loop. */
  private static final int SHORT = 128;

  private StringCopier() {}

  static void write(JsonWriter out, String text) {
    int length = text.length();
    boolean narrow = Latin1.holds(text);
    if (!narrow || length > SHORT) {
      StringPrinter.write(out, text, narrow);
      return;
    }
    byte[] bytes = out.room(NarrowPrinter.room(SHORT) + 2);
    int at = out.pos + 1;
    Latin1.copy(text, 0, length, bytes, at);
    int end =
        isPlain(bytes, at, length) ? at + length : NarrowPrinter.respell(bytes, at, at + length);
    bytes[at - 1] = '"';
    bytes[end] = '"';
    out.pos = end + 1;
  }

  /**
   * The first and the last word may overlap, so up to 16 bytes take no branch on their number,
   * which is hard to guess. Whatever is read after a shorter text is shifted out.
   */
  private static boolean isPlain(byte[] bytes, int at, int length) {
    int last = Math.max(length - 8, 0);
    int half =
        4
            * (last + 8
                - length); // Java takes a shift by 64 as one by 0, so the shift is made in two
    // steps.
    long flags =
        (PlainText.flags(Words.getLong(bytes, at))
                | PlainText.flags(Words.getLong(bytes, at + last)))
            << half
            << half;
    for (int i = 8; flags == 0 && last - i > 0; i += 8) {
      flags = PlainText.flags(Words.getLong(bytes, at + i));
    }
    return flags == 0;
  }
}
