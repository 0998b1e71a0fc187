package dev.bytecodec.kit.tree;

import java.math.BigInteger;
import java.util.Locale;

/**
 * The spellings of numbers that text formats have beyond JSON's: a plus sign, leading zeros, a
 * point with digits on one side only, underscores, the prefixes {@code 0x}, {@code 0o} and {@code
 * 0b}, and any word for infinity that has "inf" in it, or "nan", in any case. Which of them a
 * document may use is for its format to check.
 */
public final class Numerals {
  private Numerals() {}

  /** Returns whether text is digits, with or without a sign, a point and an exponent. */
  public static boolean isDecimal(String text) {
    int first = afterSign(text, 0);
    int at = afterDigits(text, first);
    int digits = at - first;
    if (text.startsWith(".", at)) {
      at = afterDigits(text, at + 1);
      digits = at - first - 1;
    }
    if (text.startsWith("e", at) || text.startsWith("E", at)) {
      int exponent = afterSign(text, at + 1);
      at = afterDigits(text, exponent);
      digits = Math.min(digits, at - exponent);
    }
    return digits > 0 && at == text.length();
  }

  static boolean isInteger(String spelled) {
    String bare = spelled.replace("_", "");
    return radixOf(bare) != 10 || afterDigits(bare, afterSign(bare, 0)) == bare.length();
  }

  /** Returns whether what {@link #toJson} returned is digits. */
  public static boolean isFinite(String json) {
    return !json.equals("NaN") && !json.endsWith("Infinity");
  }

  /** Returns a number as JSON spells it, or {@code NaN}, {@code Infinity} or {@code -Infinity}. */
  public static String toJson(String spelled) {
    String bare = spelled.replace("_", "").toLowerCase(Locale.ROOT);
    String sign = bare.startsWith("-") ? "-" : "";
    if (bare.contains("n")) {
      return bare.contains("nan") ? "NaN" : sign + "Infinity";
    }
    int first = afterSign(bare, 0);
    int radix = radixOf(bare);
    if (radix != 10) {
      return sign + new BigInteger(bare.substring(first + 2), radix);
    }
    int end = afterDigits(bare, first);
    while (first < end - 1 && bare.charAt(first) == '0') {
      first++;
    }
    String whole = first == end ? "0" : bare.substring(first, end);
    if (bare.startsWith(".", end) && afterDigits(bare, end + 1) == end + 1) {
      // A point without a fraction adds no digit to the scale, but the number is no integer.
      return sign + whole + (end + 1 == bare.length() ? "e0" : bare.substring(end + 1));
    }
    return sign + whole + bare.substring(end);
  }

  private static int radixOf(String text) {
    int at = afterSign(text, 0);
    return text.startsWith("0x", at)
        ? 16
        : text.startsWith("0o", at) ? 8 : text.startsWith("0b", at) ? 2 : 10;
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
