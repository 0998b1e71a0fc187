package dev.bytecodec.internal.json.write;

import dev.bytecodec.internal.bytes.Words;
import java.nio.charset.StandardCharsets;

/**
 * Writes two integers of up to three digits, each with its comma, in one store. An array of such
 * numbers is bound by its stores, and not by finding the digits.
 */
final class SmallPairs {
  private static final int LIMIT = 1000;

  /** For each number: its text and comma in the upper half, and their length in bits below. */
  private static final long[] TEXTS = texts();

  private SmallPairs() {}

  static boolean fit(int first, int second) {
    return first >= 0 && first < LIMIT && second >= 0 && second < LIMIT;
  }

  /** Writes two numbers that {@link #fit}, and returns the index after the second comma. */
  static int print(int first, int second, byte[] out, int at) {
    long one = TEXTS[first];
    long two = TEXTS[second];
    Words.putLong(out, at, (one >>> Integer.SIZE) | ((two >>> Integer.SIZE) << (int) one));
    return at + ((int) (one + two) >>> 3);
  }

  /**
   * Builds the table without {@code IntegerPrinter}. A thousand calls from here would make the JIT
   * compile that class for small numbers.
   */
  private static long[] texts() {
    long[] texts = new long[LIMIT];
    for (int value = 0; value < LIMIT; value++) {
      byte[] text = (value + ",").getBytes(StandardCharsets.US_ASCII);
      texts[value] = (Words.getPadded(text, 0, text.length) << Integer.SIZE) | (8L * text.length);
    }
    return texts;
  }
}
