package dev.bytecodec.kit.tree;

import java.util.HexFormat;

/**
 * Prints strings in double quotes, with only the escapes that JSON, YAML and TOML all have: a
 * backslash before a quote, a backslash, {@code n}, {@code r} or {@code t}, and four hexadecimal
 * digits after {@code u} for anything else that {@link #isUnprintable}.
 */
public final class DoubleQuoted {
  private static final String ESCAPED = "\"\\\n\r\t";
  private static final String LETTERS = "\"\\nrt";

  private DoubleQuoted() {}

  /**
   * Returns whether a character is a control, is a line break to some readers, or is kept out of
   * documents. The ranges are fixed, so that output does not change with the JDK's Unicode.
   */
  public static boolean isUnprintable(char c) {
    return c < 0x20
        || (c >= 0x7F && c <= 0x9F)
        || c == 0x2028
        || c == 0x2029
        || c == 0xFEFF
        || c >= 0xFFFE;
  }

  /** Returns text in double quotes, on one line. */
  public static String quote(String text) {
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      append(text.charAt(i), out);
    }
    return out.append('"').toString();
  }

  /** Appends a character as it stands between double quotes. */
  public static void append(char c, StringBuilder out) {
    int letter = ESCAPED.indexOf(c);
    if (letter >= 0) {
      out.append('\\').append(LETTERS.charAt(letter));
    } else if (isUnprintable(c)) {
      out.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
    } else {
      out.append(c);
    }
  }
}
