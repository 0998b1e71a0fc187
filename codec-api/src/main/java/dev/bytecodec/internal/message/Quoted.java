package dev.bytecodec.internal.message;

/** The remedies for a number or boolean that stands in quotes, and when they work. */
public final class Quoted {
  /** The remedy where nothing is coerced. */
  public static final String REMOVE = "remove the quotes";

  /** The remedies for a value of a declared type. */
  public static final String REMOVE_OR_COERCE = REMOVE + ", or accept them with @Coerce";

  private Quoted() {}

  /** Returns the remedies if a string holds what was {@link Expected}, or else the empty string. */
  public static String hint(String text, String expected) {
    boolean quoted =
        switch (expected) {
          case Expected.AN_INTEGER -> isInteger(text);
          case Expected.A_NUMBER -> isNumber(text);
          case Expected.A_BOOLEAN -> text.equals("true") || text.equals("false");
          default -> false;
        };
    return quoted ? REMOVE_OR_COERCE : "";
  }

  /** Returns whether text is an integer as JSON spells it. */
  private static boolean isInteger(String text) {
    return afterInteger(text) == text.length();
  }

  /** Returns whether text is a number as JSON spells it. */
  private static boolean isNumber(String text) {
    int at = afterInteger(text);
    if (text.startsWith(".", at)) {
      at = afterDigits(text, at + 1);
    }
    if (text.startsWith("e", at) || text.startsWith("E", at)) {
      boolean signed = text.startsWith("+", at + 1) || text.startsWith("-", at + 1);
      at = afterDigits(text, at + (signed ? 2 : 1));
    }
    return at == text.length();
  }

  private static int afterInteger(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    return text.startsWith("0", first) ? first + 1 : afterDigits(text, first);
  }

  /** Returns the index after one digit or more, or -1, where no text starts. */
  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at == from ? -1 : at;
  }
}
