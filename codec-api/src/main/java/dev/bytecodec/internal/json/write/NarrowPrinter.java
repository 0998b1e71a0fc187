package dev.bytecodec.internal.json.write;

import dev.bytecodec.internal.bytes.Latin1;
import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.json.name.PlainText;

/** Writes the content of a string whose chars each fit a byte. */
final class NarrowPrinter extends OutOfLine {
  /**
   * Long text is written in pieces of this size, so that little room is reserved for the case that
   * every char needs an escape.
   */
  private static final int PIECE = 2048;

  /** Plain bytes that fill the last word of a piece, and are taken back afterwards. */
  private static final long FILLER = ' ' * Words.ONES;

  private NarrowPrinter() {}

  static void write(JsonWriter out, String text) {
    int length = text.length();
    for (int from = 0; length - from > 0; from += PIECE) {
      int size = Math.min(length - from, PIECE);
      byte[] bytes = out.room(room(size));
      int at = out.pos;
      Latin1.copy(text, from, from + size, bytes, at);
      Words.putLong(bytes, at + size, FILLER);
      int plainEnd = plainEnd(bytes, at, at + size);
      out.pos = plainEnd - at >= size ? at + size : respell(bytes, plainEnd, at + size);
    }
  }

  /** Returns the room that so many chars need to be respelt where they stand. */
  static int room(int size) {
    return (Spellings.MAX_LENGTH + 1) * size + 4 * Long.BYTES;
  }

  /** Returns the start of the first word that is not all plain, or an index from the end on. */
  private static int plainEnd(byte[] bytes, int from, int to) {
    int at = PlainText.blocksEnd(bytes, from, to);
    while (to - at > 0 && PlainText.flags(Words.getLong(bytes, at)) == 0) {
      at += Long.BYTES;
    }
    return at;
  }

  /**
   * Replaces a range of Latin-1 with its spelling, and returns the index after that. The range is
   * first moved to where no spelling can reach it.
   */
  static int respell(byte[] bytes, int from, int to) {
    int size = to - from;
    int next = from + Spellings.MAX_LENGTH * size + 2 * Long.BYTES;
    int end = next + size;
    System.arraycopy(bytes, from, bytes, next, size);
    Words.putLong(bytes, end, FILLER);
    int at = from;
    for (; end - next > 0; next += Long.BYTES) {
      long word = Words.getLong(bytes, next);
      if (PlainText.flags(word) == 0) {
        Words.putLong(bytes, at, word);
        at += Long.BYTES;
      } else {
        for (int i = 0; i < Long.SIZE; i += Byte.SIZE) {
          at = Spellings.put((int) (word >>> i) & 0xFF, bytes, at);
        }
      }
    }
    return at - (next - end);
  }
}
