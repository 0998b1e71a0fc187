package dev.bytecodec.bytebuddy.text;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Holds numeric map keys to the JSON grammar, which is stricter than the JDK's parsers, and to
 * sizes that keep those parsers quick.
 */
final class NumberText {
  static final String OUT_OF_RANGE = "it is out of range";

  private static final String NOT_WHOLE = "it is not a whole number";
  private static final int MAX_LENGTH = 1_000;
  private static final int MAX_EXPONENT = 10_000;

  private NumberText() {}

  /** Returns the text if it is a number. The exponent may be of any size. */
  static String checked(String text) {
    exponentMagnitude(text);
    return text;
  }

  /** Returns the text if it is a number that is cheap to expand into all its digits. */
  static String bounded(String text) {
    if (exponentMagnitude(text) > MAX_EXPONENT) {
      throw new NumberFormatException("its exponent is beyond " + MAX_EXPONENT);
    }
    return text;
  }

  /** Returns the whole number that the text spells in any notation. */
  static BigInteger whole(String text, int maxDigits) {
    BigDecimal number = new BigDecimal(bounded(text));
    if (number.signum() == 0) {
      return BigInteger.ZERO;
    }
    // Counting digits first spares expanding an exponent only to refuse the result.
    int digits = number.precision() - number.scale();
    if (digits > maxDigits) {
      throw new NumberFormatException(OUT_OF_RANGE);
    }
    if (digits < 1) {
      throw new NumberFormatException(NOT_WHOLE);
    }
    try {
      return number.toBigIntegerExact();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(NOT_WHOLE, e);
    }
  }

  /** Checks the grammar. The result stops growing once it is past the limit. */
  private static int exponentMagnitude(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new NumberFormatException("it is longer than " + MAX_LENGTH + " characters");
    }
    int at = peek(text, 0) == '-' ? 1 : 0;
    at = peek(text, at) == '0' ? at + 1 : afterDigits(text, at);
    if (peek(text, at) == '.') {
      at = afterDigits(text, at + 1);
    }
    int exponent = 0;
    if (peek(text, at) == 'e' || peek(text, at) == 'E') {
      at += peek(text, at + 1) == '+' || peek(text, at + 1) == '-' ? 2 : 1;
      for (int end = afterDigits(text, at); at < end; at++) {
        exponent = Math.min(exponent * 10 + text.charAt(at) - '0', MAX_EXPONENT + 1);
      }
    }
    if (at < text.length()) {
      throw malformed();
    }
    return exponent;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (peek(text, at) >= '0' && peek(text, at) <= '9') {
      at++;
    }
    if (at == from) {
      throw malformed();
    }
    return at;
  }

  private static int peek(String text, int at) {
    return at < text.length() ? text.charAt(at) : -1;
  }

  private static NumberFormatException malformed() {
    return new NumberFormatException("it is not spelled as a JSON number");
  }
}
