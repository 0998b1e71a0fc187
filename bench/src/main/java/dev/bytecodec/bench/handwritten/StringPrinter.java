package dev.bytecodec.bench.handwritten;

/** Writes strings as JSON in UTF-8. */
final class StringPrinter {
  /** The length of a {@code u} escape, the longest form that a char takes. */
  static final int MAX_BYTES_PER_CHAR = 6;

  /** Whether each ASCII character stands for itself. */
  private static final boolean[] PLAIN = new boolean[128];

  static {
    for (int c = ' '; c < PLAIN.length; c++) {
      PLAIN[c] = c != '"' && c != '\\';
    }
  }

  private StringPrinter() {}

  /** Writes the text and its closing quote, and returns the index after that. */
  static int printRest(String text, byte[] out, int at) {
    int length = text.length();
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= PLAIN.length || !PLAIN[c]) {
        return printAny(text, i, out, at + i);
      }
      out[at + i] = (byte) c;
    }
    out[at + length] = '"';
    return at + length + 1;
  }

  private static int printAny(String text, int from, byte[] out, int start) {
    int at = start;
    for (int i = from; i < text.length(); ) {
      int point = text.codePointAt(i);
      i += Character.charCount(point);
      if (point < PLAIN.length && PLAIN[point]) {
        out[at++] = (byte) point;
      } else if (point < PLAIN.length || Character.getType(point) == Character.SURROGATE) {
        at = escape(point, out, at);
      } else {
        at = multiByte(point, out, at);
      }
    }
    out[at] = '"';
    return at + 1;
  }

  private static int escape(int unit, byte[] out, int at) {
    out[at] = '\\';
    out[at + 1] = 'u';
    for (int i = 0; i < 4; i++) {
      out[at + 2 + i] = (byte) Character.forDigit((unit >>> (12 - 4 * i)) & 0xF, 16);
    }
    return at + MAX_BYTES_PER_CHAR;
  }

  /** The first byte starts with as many ones as there are bytes; each other byte holds six bits. */
  private static int multiByte(int point, byte[] out, int at) {
    int length = point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    out[at] = (byte) ((0xFF00 >>> length) | (point >>> (6 * (length - 1))));
    for (int i = 1; i < length; i++) {
      out[at + i] = (byte) (0x80 | ((point >>> (6 * (length - 1 - i))) & 0x3F));
    }
    return at + length;
  }
}
