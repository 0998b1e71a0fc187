package dev.bytecodec.json.write;

import dev.bytecodec.bytes.Latin1;
import dev.bytecodec.bytes.OutOfLine;
import dev.bytecodec.bytes.Utf8;
import dev.bytecodec.bytes.Words;
import dev.bytecodec.json.name.PlainText;
import java.util.Arrays;

/**
 * Writes strings as UTF-8 in quotes. It escapes only what it must: quote, backslash, control
 * characters, and unpaired surrogates, which UTF-8 cannot hold but a JSON escape can.
 */
public final class StringPrinter extends OutOfLine {
  /** The most bytes that one char takes: an escape with four hex digits. */
  private static final int MAX_BYTES_PER_CHAR = 6;

  /** Long text goes in pieces, so that room for the worst case is never much. */
  private static final int PIECE = 2048;

  /** For each ASCII character: 0 if it is plain, else the letter of its escape. */
  private static final byte[] ESCAPES = escapes();

  private StringPrinter() {}

  /** Returns the JSON string of a name, with its quotes. */
  public static byte[] quoted(String name) {
    byte[] bytes = new byte[name.length() * MAX_BYTES_PER_CHAR + 2];
    bytes[0] = '"';
    int end = print(name, 0, name.length(), bytes, 1);
    bytes[end] = '"';
    return Arrays.copyOf(bytes, end + 1);
  }

  static void write(JsonWriter out, String text) {
    int length = text.length();
    if (length > PIECE) {
      writeInPieces(out, text);
      return;
    }
    byte[] bytes = out.room(length * MAX_BYTES_PER_CHAR + 2);
    int at = out.pos;
    bytes[at++] = '"';
    int plain = Latin1.tryCopy(text, bytes, at) ? plainLength(bytes, at, length) : 0;
    at = plain == length ? at + length : print(text, plain, length, bytes, at + plain);
    bytes[at] = '"';
    out.pos = at + 1;
  }

  /** Returns how many bytes of a range are known to be plain. It may miss the last few. */
  private static int plainLength(byte[] bytes, int at, int length) {
    if (length < Long.BYTES) {
      return 0;
    }
    int end = PlainText.blocksEnd(bytes, at, at + length);
    int last = at + length - Long.BYTES;
    while (PlainText.flags(Words.getLong(bytes, Math.min(end, last))) == 0) {
      if (end >= last) {
        return length;
      }
      end += Long.BYTES;
    }
    return end - at;
  }

  private static void writeInPieces(JsonWriter out, String text) {
    out.put('"');
    for (int from = 0; from < text.length(); ) {
      int to = from + Math.min(PIECE, text.length() - from);
      if (to < text.length() && Character.isHighSurrogate(text.charAt(to - 1))) {
        to--;
      }
      out.pos = print(text, from, to, out.room(PIECE * MAX_BYTES_PER_CHAR), out.pos);
      from = to;
    }
    out.put('"');
  }

  /** Writes a range that splits no surrogate pair, and returns the index after it. */
  private static int print(String text, int from, int to, byte[] bytes, int start) {
    int at = start;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        if (ESCAPES[c] == 0) {
          bytes[at++] = (byte) c;
        } else {
          at = escape(c, ESCAPES[c], bytes, at);
        }
      } else if (Utf8.takesThree(c)) {
        Words.putInt(bytes, at, Utf8.encodeThree(c));
        at += 3;
      } else if (!Character.isSurrogate(c)) {
        at = Utf8.encode(c, bytes, at);
      } else {
        at = printSurrogate(text, i, bytes, at);
      }
    }
    return at;
  }

  private static int printSurrogate(String text, int i, byte[] bytes, int at) {
    int end = Utf8.encodeHalf(text, i, bytes, at);
    return end >= 0 ? end : escape(text.charAt(i), (byte) 'u', bytes, at);
  }

  private static int escape(char c, byte letter, byte[] bytes, int at) {
    bytes[at] = '\\';
    bytes[at + 1] = letter;
    if (letter != 'u') {
      return at + 2;
    }
    for (int i = 0; i < 4; i++) {
      bytes[at + 2 + i] = (byte) Character.forDigit((c >> (12 - 4 * i)) & 0xF, 16);
    }
    return at + 6;
  }

  private static byte[] escapes() {
    byte[] escapes = new byte[0x80];
    for (int c = 0; c < escapes.length; c++) {
      int named = "\"\\\n\r\t\b\f".indexOf(c);
      escapes[c] = (byte) (PlainText.isPlain(c) ? 0 : named < 0 ? 'u' : "\"\\nrtbf".charAt(named));
    }
    return escapes;
  }
}
