package dev.bytecodec.internal.engine;

import dev.bytecodec.annotation.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Spells names as each {@link Case} does. */
public final class NameCases {
  private NameCases() {}

  /** Returns a Java name in a convention. */
  public static String spell(String name, Case convention) {
    return switch (convention) {
      case LOWER -> name.toLowerCase(Locale.ROOT);
      case UPPER -> name.toUpperCase(Locale.ROOT);
      case PASCAL -> capitalise(words(name), 0);
      case CAMEL -> capitalise(words(name), 1);
      case SNAKE -> String.join("_", words(name));
      case SCREAMING_SNAKE -> String.join("_", words(name)).toUpperCase(Locale.ROOT);
      case KEBAB -> String.join("-", words(name));
      case SCREAMING_KEBAB -> String.join("-", words(name)).toUpperCase(Locale.ROOT);
    };
  }

  private static String capitalise(List<String> words, int from) {
    StringBuilder joined = new StringBuilder();
    for (String word : words) {
      if (word.isEmpty() || (from > 0 && joined.isEmpty())) {
        joined.append(word);
      } else {
        int first = word.codePointAt(0);
        joined.appendCodePoint(Character.toUpperCase(first));
        joined.append(word, Character.charCount(first), word.length());
      }
    }
    return joined.toString();
  }

  /**
   * Returns the words in small letters. An underscore at an end, or a doubled one, leaves an empty
   * word.
   */
  private static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= name.length(); i++) {
      boolean separator = i == name.length() || name.charAt(i) == '_';
      if (separator || (i > start && startsWord(name, i))) {
        words.add(name.substring(start, i).toLowerCase(Locale.ROOT));
        start = separator ? i + 1 : i;
      }
    }
    return words;
  }

  private static boolean startsWord(String name, int i) {
    if (!Character.isUpperCase(name.charAt(i))) {
      return false;
    }
    boolean smallFollows = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
    return smallFollows || !Character.isUpperCase(name.charAt(i - 1));
  }
}
