package dev.bytecodec.internal.message;

import java.util.HexFormat;
import java.util.List;

/** Makes text from outside fit for a message: short, on one line, and with nothing invisible. */
public final class Excerpts {
  private static final int MAX_INPUT = 40;
  private static final int MAX_SENTENCE = 200;
  private static final int MAX_NAMES = 50;

  private Excerpts() {}

  /** Returns the start of a piece of input, escaped and in quotes. */
  public static String quote(String text) {
    return quoteWhole(cut(text));
  }

  /** Returns all of the text, escaped and in quotes. */
  public static String quoteWhole(String text) {
    return '"' + visible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Returns the start of a piece of input. */
  public static String cut(String text) {
    return cut(text, MAX_INPUT);
  }

  /** Returns the text, or so many of its characters and "...". */
  public static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
    return text.substring(0, end) + "...";
  }

  /** Returns a long path without its middle. */
  public static String shortenPath(String path) {
    return path.length() <= MAX_SENTENCE
        ? path
        : cut(path, MAX_SENTENCE / 2) + visible(path.substring(path.length() - MAX_SENTENCE / 2));
  }

  /** Returns an exception's message, which may quote input, or its class where it has none. */
  public static String describe(Throwable exception) {
    String message = exception.getMessage();
    if (message == null) {
      return exception.getClass().getName();
    }
    // The reasons against a type are listed on lines of their own.
    return sentence(message.replace(":\n  - ", ": ").replace("\n  - ", "; "));
  }

  /** Returns words of the user's, which may quote input. */
  public static String sentence(String words) {
    return visible(cut(words, MAX_SENTENCE));
  }

  /** Returns the only item, or "one of" and the first items. */
  public static String oneOf(List<String> items) {
    if (items.size() == 1) {
      return items.get(0);
    }
    int shown = Math.min(items.size(), MAX_NAMES);
    String rest = shown < items.size() ? " and " + (items.size() - shown) + " more" : "";
    return "one of " + String.join(", ", items.subList(0, shown)) + rest;
  }

  /**
   * Returns whether a character would not show, or would disturb the line that it is printed in.
   */
  public static boolean isInvisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }

  private static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      i += Character.charCount(codePoint);
      int shortEscape = "\n\r\t".indexOf(codePoint);
      if (shortEscape >= 0) {
        shown.append('\\').append("nrt".charAt(shortEscape));
      } else if (isInvisible(codePoint)) {
        for (char unit : Character.toChars(codePoint)) {
          shown.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      } else {
        shown.appendCodePoint(codePoint);
      }
    }
    return shown.toString();
  }
}
