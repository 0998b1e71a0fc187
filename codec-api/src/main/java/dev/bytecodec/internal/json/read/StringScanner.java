package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.Latin1;
import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.json.name.PlainText;

/**
 * Reads short strings of plain ASCII, eight bytes at a time. All others go to {@link
 * StringDecoder}.
 */
final class StringScanner {
  /** The most bytes that are scanned here. A longer string is worth the call to a wider loop. */
  private static final int SHORT = 128;

  private StringScanner() {}

  /**
   * Starts with the reader at an opening quote, and leaves it after the closing one.
   *
   * <p>It searches as {@link #closingQuote} does, but finds the length rather than the end. The two
   * masks change no value: they let the JIT drop range checks in the constructor of {@code String}.
   */
  static String read(JsonReader in) {
    int from = (in.pos + 1) & Integer.MAX_VALUE;
    for (int passed = 0; ; passed += 8) {
      long word = in.word(from + passed);
      long flags = PlainText.flags(word);
      if (flags != 0) {
        int bits = Long.numberOfTrailingZeros(flags) - 7;
        int length = (passed + (bits >>> 3)) & (SHORT - 1);
        if ((byte) (word >>> bits) != '"') {
          return decode(in, from, from + length);
        }
        in.pos = from + length + 1;
        return Latin1.textOfLength(in.buf, from, length);
      }
      if (passed == SHORT - 8) {
        return decode(in, from, from + SHORT);
      }
    }
  }

  /** As {@link #read}, without making the string. */
  static void skip(JsonReader in) {
    int end = closingQuote(in, in.pos + 1);
    if (end < 0) {
      StringDecoder.skip(in, ~end);
    } else {
      in.pos = end + 1;
    }
  }

  /**
   * Returns the index of the first byte that is not plain if that is a quote and near, and else the
   * complement of an index up to which all are plain.
   */
  static int closingQuote(JsonReader in, int from) {
    for (int at = from; ; at += 8) {
      long word = in.word(at);
      long flags = PlainText.flags(word);
      if (flags != 0) {
        int bits = Long.numberOfTrailingZeros(flags) - 7;
        int end = at + (bits >>> 3);
        return (byte) (word >>> bits) == '"' ? end : ~end;
      }
      if (at - from == SHORT - 8) {
        return ~(at + 8);
      }
    }
  }

  /** This wrapper must stay: C2 would inline an {@link OutOfLine} method into its direct caller. */
  private static String decode(JsonReader in, int from, int plainTo) {
    return StringDecoder.decode(in, from, plainTo);
  }

  static boolean isQuoteAt(JsonReader in, int at) {
    return at < in.limit && in.buf[at] == '"';
  }
}
