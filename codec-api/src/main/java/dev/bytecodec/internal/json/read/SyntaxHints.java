package dev.bytecodec.internal.json.read;

import java.util.Locale;

/**
 * Recognises the usual ways in which text that people wrote falls short of JSON, and names the
 * remedy.
 */
final class SyntaxHints {
  static final String NOT_FINITE = "JSON cannot hold NaN or infinity; write null or a string";

  static final String TRAILING_COMMA = "JSON has no trailing commas; Json.lenient() allows them";

  private SyntaxHints() {}

  /**
   * Returns a hint for what stands where a token should start, or the empty string.
   *
   * @param word the letters that start there
   */
  static String at(JsonReader in, int at, String word) {
    if (isNotFinite(word)) {
      return NOT_FINITE;
    }
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "true", "false", "null" ->
          Character.isUpperCase(word.charAt(0)) ? "true, false and null have small letters" : "";
      default -> forCharacter(in, at);
    };
  }

  static boolean isNotFinite(String word) {
    return word.equalsIgnoreCase("nan")
        || word.equalsIgnoreCase("inf")
        || word.equalsIgnoreCase("infinity");
  }

  private static String forCharacter(JsonReader in, int at) {
    boolean lenient = in.origin != null && in.origin.commented() != null;
    return switch (JsonErrors.codePointAt(in, at)) {
      case '/' ->
          lenient
              ? "a comment starts with // or stands between /* and */"
              : "JSON has no comments; Json.lenient() allows them";
      case '#' -> "JSON has no comments; Json.lenient() allows those that start with //";
      case '`' -> "JSON needs straight double quotes, and no Markdown fence around it";
      case '\'', '‘', '’', '“', '”', '„' -> "JSON needs straight double quotes";
      case ']', '}' -> followsComma(in, at) && !lenient ? TRAILING_COMMA : "";
      default -> "";
    };
  }

  private static boolean followsComma(JsonReader in, int at) {
    int before = at - 1;
    while (before >= in.start && in.buf[before] >= 0 && in.buf[before] <= ' ') {
      before--;
    }
    return before >= in.start && in.buf[before] == ',';
  }
}
