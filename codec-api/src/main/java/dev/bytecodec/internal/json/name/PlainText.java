package dev.bytecodec.internal.json.name;

import dev.bytecodec.internal.bytes.Words;
import java.nio.charset.StandardCharsets;

/**
 * Tells which bytes stand for themselves in a JSON string: ASCII but for controls, quote and
 * backslash.
 */
public final class PlainText {
  /** Flipping bit 1 moves the quote to 0x20, just above the controls, which stay below it. */
  private static final long QUOTE_BESIDE_CONTROLS = 0x02 * Words.ONES;

  private static final long ABOVE_QUOTE = 0x21 * Words.ONES;
  private static final long BACKSLASHES = '\\' * Words.ONES;

  private PlainText() {}

  /**
   * Returns zero if all eight bytes are plain, and else a word whose first non-zero byte marks the
   * first that is not. Each subtraction borrows only for the bytes that it looks for, and no byte
   * above 0x7F loses its top bit in both.
   */
  public static long flags(long word) {
    return (((word ^ QUOTE_BESIDE_CONTROLS) - ABOVE_QUOTE) | ((word ^ BACKSLASHES) - Words.ONES))
        & Words.TOP_BITS;
  }

  /**
   * Passes over plain bytes in blocks of 32 that end by a limit, and returns the index after the
   * last such block.
   */
  public static int blocksEnd(byte[] bytes, int from, int limit) {
    int at = from;
    // The test is a difference, since C2 would give a counted loop a long preamble.
    while (limit - at >= 32
        && (flags(Words.getLong(bytes, at))
                | flags(Words.getLong(bytes, at + 8))
                | flags(Words.getLong(bytes, at + 16))
                | flags(Words.getLong(bytes, at + 24)))
            == 0) {
      at += 32;
    }
    return at;
  }

  /** Returns whether a signed byte or a char is plain. */
  public static boolean isPlain(int c) {
    return c >= ' ' && c < 0x80 && c != '"' && c != '\\';
  }

  /** Returns whether all of a string is plain. */
  public static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isPlain(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the JSON string of plain text, with its quotes. */
  public static byte[] quoted(String text) {
    return ('"' + text + '"').getBytes(StandardCharsets.ISO_8859_1);
  }
}
