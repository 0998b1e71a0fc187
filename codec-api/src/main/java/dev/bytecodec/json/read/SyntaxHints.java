package dev.bytecodec.json.read;

import java.util.Locale;

/**
 * Recognises the usual ways in which text that people wrote falls short of JSON, and names the
 * remedy.
 */
final class SyntaxHints {
  static final String NOT_FINITE = "JSON cannot hold NaN or infinity; write null or a string";

  private SyntaxHints() {}

  /**
   * Returns a hint for what stands where a token should start, or the empty string.
   *
   * @param word the letters that start there
   */
  static String at(JsonReader in, int at, String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "nan", "infinity", "inf" -> NOT_FINITE;
      case "true", "false", "null" ->
          Character.isUpperCase(word.charAt(0)) ? "true, false and null have small letters" : "";
      default -> forCharacter(in, at);
    };
  }

  private static String forCharacter(JsonReader in, int at) {
    return switch (JsonErrors.codePointAt(in, at)) {
      case '/', '#' -> "JSON has no comments";
      case '\'', '`', '‘', '’', '“', '”', '„' -> "JSON needs straight double quotes";
      case ']', '}' -> followsComma(in, at) ? "JSON allows no trailing comma" : "";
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
