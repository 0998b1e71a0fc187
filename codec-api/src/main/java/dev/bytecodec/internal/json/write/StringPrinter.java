package dev.bytecodec.internal.json.write;

import dev.bytecodec.internal.bytes.OutOfLine;
import java.util.Arrays;

/**
 * Writes strings as UTF-8 in quotes. It escapes only what it must: quote, backslash, control
 * characters, and unpaired surrogates.
 */
public final class StringPrinter extends OutOfLine {
  private StringPrinter() {}

  /** Returns the JSON string of a name, with its quotes. */
  public static byte[] quoted(String name) {
    byte[] bytes = new byte[WidePrinter.room(name.length()) + 2];
    bytes[0] = '"';
    int end = WidePrinter.print(name, 0, name.toCharArray(), name.length(), bytes, 1);
    bytes[end] = '"';
    return Arrays.copyOf(bytes, end + 1);
  }

  static void write(JsonWriter out, String text, boolean narrow) {
    out.put('"');
    if (narrow) {
      NarrowPrinter.write(out, text);
    } else {
      WidePrinter.write(out, text);
    }
    out.put('"');
  }
}
