package dev.bytecodec.bench.handwritten;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.internal.bytes.Words;
import java.util.Arrays;
import java.util.HexFormat;

/** Reads strings: plain ASCII a word at a time, and all others in runs between escapes. */
final class Strings {
  private static final long QUOTES = '"' * Words.ONES;
  private static final long BACKSLASHES = '\\' * Words.ONES;
  private static final long SPACES = ' ' * Words.ONES;

  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";
  private static final char REPLACEMENT = 0xFFFD;

  private Strings() {}

  static String read(Cursor in) {
    in.expect('"');
    return readRest(in);
  }

  /** Reads a string whose opening quote has been taken. */
  @SuppressWarnings("deprecation") // This constructor copies without decoding, which suits ASCII.
  static String readRest(Cursor in) {
    int start = in.at;
    int end = start;
    long stops;
    while ((stops = stops(in.word(end))) == 0) {
      end += Long.BYTES;
    }
    end += Words.firstNonZero(stops);
    if (in.byteAt(end) != '"') {
      return readAny(in);
    }
    in.at = end + 1;
    return new String(in.bytes, 0, start, end - start);
  }

  /**
   * Sets the top bit of the first byte that is a quote, a backslash, a control or not ASCII. A
   * subtraction borrows into that bit where a byte is too small, and an exclusive or first makes
   * the byte that is sought zero. A borrow only disturbs later bytes.
   */
  private static long stops(long word) {
    return (((word ^ QUOTES) - Words.ONES)
            | ((word ^ BACKSLASHES) - Words.ONES)
            | (word - SPACES)
            | word)
        & Words.TOP_BITS;
  }

  private static String readAny(Cursor in) {
    String first = readRun(in);
    if (in.bytes[in.at++] == '"') {
      return first;
    }
    StringBuilder text = new StringBuilder(first);
    do {
      text.append(readEscape(in)).append(readRun(in));
    } while (in.bytes[in.at++] != '"');
    return text.toString();
  }

  /** Decodes up to the next quote or backslash, and stops on it. */
  private static String readRun(Cursor in) {
    int start = in.at;
    for (int b = in.byteAt(start); b != '"' && b != '\\'; b = in.byteAt(++in.at)) {
      if (b >= 0 && b < ' ') {
        throw in.refuse("Control character or end of input in a string");
      }
    }
    String run = new String(in.bytes, start, in.at - start, UTF_8);
    // The JDK replaces bad bytes. A replacement character that was sent encodes back to the input.
    if (run.indexOf(REPLACEMENT) >= 0
        && !Arrays.equals(run.getBytes(UTF_8), Arrays.copyOfRange(in.bytes, start, in.at))) {
      throw in.refuse("Invalid UTF-8");
    }
    return run;
  }

  private static char readEscape(Cursor in) {
    int letter = in.byteAt(in.at++);
    if (letter != 'u') {
      int index = ESCAPES.indexOf(letter);
      if (index < 0) {
        throw in.refuse("Unknown escape");
      }
      return ESCAPED.charAt(index);
    }
    int unit = 0;
    for (int i = 0; i < 4; i++) {
      int digit = in.byteAt(in.at++);
      if (!HexFormat.isHexDigit(digit)) {
        throw in.refuse("Expected a hexadecimal digit");
      }
      unit = (unit << 4) | HexFormat.fromHexDigit(digit);
    }
    return (char) unit;
  }
}
