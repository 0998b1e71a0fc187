package dev.bytecodec.toml.wire;

import dev.bytecodec.kit.tree.ParseAborted;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;
import java.util.HexFormat;

/**
 * Reads the values that have no quotes or brackets. A number stays as it is spelled, so that a
 * float keeps digits that a {@code double} has not.
 */
final class Literals {
  private static final int DATE_LENGTH = "2024-02-29".length();

  private final Scanner in;

  Literals(Scanner in) {
    this.in = in;
  }

  TreeNode read() {
    int start = in.at;
    skipWord();
    if (in.at == start) {
      boolean isMissing = !Scanner.isText(in.peek()) || ",]}#".indexOf(in.peek()) >= 0;
      throw in.unexpected("a value", isMissing ? "" : "text needs straight quotes around it");
    }
    String word = in.text.substring(start, in.at);
    if (word.equals("true") || word.equals("false")) {
      return TreeNode.bool(word.equals("true"), start);
    }
    if (!isDigit(word, 0) || !(word.startsWith(":", 2) || startsWithYear(word))) {
      return number(word, start);
    }
    // A space may stand between a date and its time.
    if (word.length() == DATE_LENGTH && in.peek() == ' ' && isDigit(in.text, in.at + 1)) {
      in.at++;
      skipWord();
    }
    Time time = new Time(in.text.substring(start, in.at), start);
    if (!time.isValid()) {
      throw new ParseAborted(
          in.faultSince(start, "the date or time is not valid")
              .hint("write one as in 2024-02-29T10:15:30.123456789+01:00, or put text in quotes"));
    }
    return time;
  }

  private void skipWord() {
    for (int c = in.peek(); Strings.isBare(c) || c == '+' || c == '.' || c == ':'; c = in.peek()) {
      in.at++;
    }
  }

  private static boolean startsWithYear(String word) {
    return word.startsWith("-", 4) && afterDigits(word, 0, 10) == 4;
  }

  private TreeNode number(String word, int start) {
    int first = word.startsWith("+") || word.startsWith("-") ? 1 : 0;
    if (word.length() == first + 3 && (word.endsWith("inf") || word.endsWith("nan"))) {
      return TreeNode.number(word, start);
    }
    int radix =
        word.startsWith("0x") ? 16 : word.startsWith("0o") ? 8 : word.startsWith("0b") ? 2 : 10;
    if (radix != 10) {
      require(afterDigits(word, 2, radix) == word.length(), start);
      return integer(word, word.substring(2), radix, start);
    }
    int whole = word.startsWith("0", first) ? first + 1 : afterDigits(word, first, 10);
    if (whole == word.length()) {
      return integer(word, word, 10, start);
    }
    int fraction = word.startsWith(".", whole) ? afterDigits(word, whole + 1, 10) : whole;
    require(afterExponent(word, fraction) == word.length(), start);
    double nearest = Double.parseDouble(word.replace("_", ""));
    if (Double.isInfinite(nearest) || (nearest == 0 && !isZero(word, fraction))) {
      throw tooLarge(start);
    }
    return new TreeNode(ValueKind.DECIMAL, word, start);
  }

  private TreeNode integer(String word, String digits, int radix, int start) {
    try {
      // The integer zero has no sign.
      boolean zero = Long.parseLong(digits.replace("_", ""), radix) == 0;
      return new TreeNode(ValueKind.INTEGER, zero ? "0" : word, start);
    } catch (NumberFormatException e) {
      throw tooLarge(start);
    }
  }

  private static boolean isZero(String word, int end) {
    for (int i = 0; i < end; i++) {
      if (word.charAt(i) >= '1' && word.charAt(i) <= '9') {
        return false;
      }
    }
    return true;
  }

  private static int afterExponent(String word, int from) {
    if (!word.startsWith("e", from) && !word.startsWith("E", from)) {
      return from;
    }
    boolean signed = word.startsWith("+", from + 1) || word.startsWith("-", from + 1);
    return afterDigits(word, from + (signed ? 2 : 1), 10);
  }

  /** Returns the index after digits that may have single underscores between them, or -1. */
  private static int afterDigits(String word, int from, int radix) {
    int end = -1;
    for (int at = from; isDigit(word, at, radix); at = word.startsWith("_", end) ? end + 1 : end) {
      end = at + 1;
    }
    return end;
  }

  private static boolean isDigit(String text, int at) {
    return isDigit(text, at, 10);
  }

  private static boolean isDigit(String text, int at, int radix) {
    return at < text.length()
        && HexFormat.isHexDigit(text.charAt(at))
        && HexFormat.fromHexDigit(text.charAt(at)) < radix;
  }

  private void require(boolean wellFormed, int start) {
    if (!wellFormed) {
      String hint =
          Character.isLetter(in.text.charAt(start))
              ? "text needs straight quotes around it"
              : "write a number as in 0, 1_000 or 0.5, or put text in quotes";
      throw new ParseAborted(in.faultSince(start, "").expected("a value").hint(hint));
    }
  }

  private ParseAborted tooLarge(int start) {
    return new ParseAborted(
        in.faultSince(start, "the number does not fit the 64 bits that TOML has")
            .hint("put it in quotes, and accept that with @Coerce"));
  }
}
