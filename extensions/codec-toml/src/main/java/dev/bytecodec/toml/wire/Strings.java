package dev.bytecodec.toml.wire;

import dev.bytecodec.kit.tree.ParseAborted;
import java.util.HexFormat;

/** Reads TOML's four kinds of string, and the names in a key. */
final class Strings {
  private static final String LETTERS = "btnfr\"\\";
  private static final String ESCAPED = "\b\t\n\f\r\"\\";

  /** Two quotes may stand just before the three that close a string of several lines. */
  private static final int MAX_CLOSING_QUOTES = 5;

  private final Scanner in;
  private final StringBuilder out = new StringBuilder();

  Strings(Scanner in) {
    this.in = in;
  }

  static boolean isQuote(int c) {
    return c == '"' || c == '\'';
  }

  /** Returns whether a character may stand in a key without quotes. */
  static boolean isBare(int c) {
    return c >= 0 && c < 0x80 && (Character.isLetterOrDigit(c) || c == '_' || c == '-');
  }

  /** Reads one name of a key, up to its dot. */
  String name() {
    if (isQuote(in.peek())) {
      return oneLine();
    }
    int start = in.at;
    while (isBare(in.peek())) {
      in.at++;
    }
    if (in.at == start) {
      throw in.unexpected("a key");
    }
    return in.text.substring(start, in.at);
  }

  /** Reads a value that starts with a quote. */
  String value() {
    int quote = in.peek();
    return in.take("\"\"\"") || in.take("'''") ? severalLines(quote) : oneLine();
  }

  private String oneLine() {
    int quote = in.peek();
    in.at++;
    out.setLength(0);
    while (in.peek() != quote) {
      character(quote);
    }
    in.at++;
    return out.toString();
  }

  private String severalLines(int quote) {
    out.setLength(0);
    in.takeLineEnd();
    while (true) {
      int quotes = 0;
      for (; in.peek() == quote && quotes < MAX_CLOSING_QUOTES; quotes++) {
        out.append((char) quote);
        in.at++;
      }
      if (quotes >= 3) {
        return out.substring(0, out.length() - 3);
      }
      if (in.takeLineEnd()) {
        out.append('\n');
      } else if (quote != '"' || !takeContinuation()) {
        character(quote);
      }
    }
  }

  /** A backslash that ends a line takes with it all the space and line ends that follow. */
  private boolean takeContinuation() {
    int start = in.at;
    if (!in.take("\\")) {
      return false;
    }
    in.skipSpace();
    if (!in.takeLineEnd()) {
      in.at = start;
      return false;
    }
    do {
      in.skipSpace();
    } while (in.takeLineEnd());
    return true;
  }

  private void character(int quote) {
    int c = in.peek();
    if (!Scanner.isText(c)) {
      throw in.unexpected(
          "the closing quote", "write a control character as an escape, in double quotes");
    }
    in.at++;
    if (c == '\\' && quote == '"') {
      escape(in.at - 1);
    } else {
      out.append((char) c);
    }
  }

  private void escape(int start) {
    int letter = in.peek();
    if (letter == Scanner.END) {
      throw in.unexpected("an escape");
    }
    in.at += Character.charCount(in.text.codePointAt(in.at));
    if (letter == 'u' || letter == 'U') {
      out.appendCodePoint(codePoint(start, letter == 'u' ? 4 : 8));
    } else if (LETTERS.indexOf(letter) >= 0) {
      out.append(ESCAPED.charAt(LETTERS.indexOf(letter)));
    } else {
      throw badEscape(start, "unknown escape");
    }
  }

  private int codePoint(int start, int digits) {
    for (int i = 0; i < digits; i++, in.at++) {
      if (in.peek() == Scanner.END) {
        throw in.unexpected("a hexadecimal digit");
      }
      if (!HexFormat.isHexDigit(in.peek())) {
        throw badEscape(start, "the escape needs " + digits + " hexadecimal digits");
      }
    }
    int codePoint = HexFormat.fromHexDigits(in.text, in.at - digits, in.at);
    if (!Character.isValidCodePoint(codePoint)
        || Character.getType(codePoint) == Character.SURROGATE) {
      throw badEscape(start, "the escape spells no character");
    }
    return codePoint;
  }

  private ParseAborted badEscape(int start, String summary) {
    return new ParseAborted(
        in.faultSince(start, summary).hint("write a backslash as \\\\, or use single quotes"));
  }
}
