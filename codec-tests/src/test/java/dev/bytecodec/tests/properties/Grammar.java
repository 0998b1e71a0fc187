package dev.bytecodec.tests.properties;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.regex.Pattern;

/** RFC 8259 as a rewriting of text: slow, and too plain to share a mistake with a parser. */
final class Grammar {
  private static final Pattern STRING =
      Pattern.compile("\"(?:[^\"\\\\\\x00-\\x1f]++|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+\"");
  private static final Pattern SCALAR =
      Pattern.compile("true|false|null|-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");
  private static final Pattern SPACE = Pattern.compile("[ \t\r\n]+");

  // The marks of a string and of any other value are characters that JSON cannot hold.
  private static final String TEXT = "\1";
  private static final String OTHER = "\2";
  private static final Pattern CONTAINER =
      Pattern.compile(
          "\\[(?:V(?:,V)*)?]|\\{(?:T:V(?:,T:V)*)?}"
              .replace("V", "[" + TEXT + OTHER + "]")
              .replace("T", TEXT));

  private Grammar() {}

  static boolean isJson(byte[] document) {
    String text = new String(document, UTF_8);
    if (!Arrays.equals(text.getBytes(UTF_8), document)
        || text.contains(TEXT)
        || text.contains(OTHER)) {
      return false;
    }
    text = STRING.matcher(text).replaceAll(TEXT);
    text = SCALAR.matcher(text).replaceAll(OTHER);
    text = SPACE.matcher(text).replaceAll("");
    while (CONTAINER.matcher(text).find()) {
      text = CONTAINER.matcher(text).replaceAll(OTHER);
    }
    return text.equals(TEXT) || text.equals(OTHER);
  }
}
