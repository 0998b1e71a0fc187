package dev.bytecodec.yaml.wire;

import dev.bytecodec.kit.tree.DoubleQuoted;
import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.kit.tree.PlainScalar;
import dev.bytecodec.kit.tree.TextFormNode;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;
import java.util.Locale;
import java.util.Set;

/** Spells scalars so that readers of YAML 1.1 and of YAML 1.2 find the same value. */
final class Scalars {
  /** The words that one version or the other reads as a boolean or as null. */
  private static final Set<String> RESERVED =
      Set.of("y", "n", "yes", "no", "on", "off", "true", "false", "null");

  private Scalars() {}

  static String key(TreeNode key) {
    if (key instanceof TextFormNode formed) {
      if (formed.value() instanceof Boolean) {
        return key.text();
      }
      if (formed.value() instanceof Number) {
        return number(key.text());
      }
    }
    // As a key, null is read as the text that it is spelled with.
    if (key.kind() == ValueKind.NULL) {
      return key.text().isEmpty() ? "\"\"" : key.text();
    }
    return value(key);
  }

  /** Spells a scalar, or an empty sequence or map, on one line. */
  static String value(TreeNode node) {
    String text = node.text();
    if (node instanceof PlainScalar || node instanceof VersionedScalar) {
      // It is part of a raw value, and may yet be read as a string.
      return text;
    }
    return switch (node.kind()) {
      case NULL -> "null";
      case BOOLEAN -> text;
      case INTEGER, DECIMAL -> number(text);
      case STRING -> isSafeWithoutQuotes(text) ? text : DoubleQuoted.quote(text);
      case BYTES -> "!!binary " + DoubleQuoted.quote(text);
      case SEQUENCE -> "[]";
      case MAP -> "{}";
    };
  }

  /** Returns a spelling as it has to be in flow style, where more characters end a scalar. */
  static String inFlow(TreeNode node, String spelled) {
    boolean bare = node.kind() == ValueKind.STRING && !spelled.startsWith("\"");
    return bare && spelled.chars().anyMatch(c -> ",[]{}:?".indexOf(c) >= 0)
        ? DoubleQuoted.quote(spelled)
        : spelled;
  }

  /** YAML 1.1 knows an exponent only after a point, and with a sign. Neither changes the scale. */
  private static String number(String spelled) {
    String json = Numerals.toJson(spelled);
    if (!Numerals.isFinite(json)) {
      return json.replace("NaN", ".nan").replace("Infinity", ".inf");
    }
    int e = json.indexOf('e');
    if (e < 0) {
      return json;
    }
    return json.substring(0, e)
        + (json.contains(".") ? "e" : ".e")
        + (Character.isDigit(json.charAt(e + 1)) ? "+" : "")
        + json.substring(e + 1);
  }

  /** No number, date or indicator of any version starts with a letter or a slash. */
  private static boolean isSafeWithoutQuotes(String text) {
    if (text.isEmpty() || !(Character.isLetter(text.charAt(0)) || text.charAt(0) == '/')) {
      return false;
    }
    char last = text.charAt(text.length() - 1);
    return last != ':'
        && !Character.isSpaceChar(last)
        && !text.contains(": ")
        && !text.contains(" #")
        && isPrintable(text, "")
        && !RESERVED.contains(text.toLowerCase(Locale.ROOT));
  }

  /**
   * Returns whether text has several lines, and nothing that an editor would trim or that would be
   * taken for the block's indent.
   */
  static boolean fitsLiteralBlock(String text) {
    int firstBreak = text.indexOf('\n');
    return firstBreak > 0
        && firstBreak < text.length() - 1
        && !text.startsWith(" ")
        && !text.endsWith(" ")
        && !text.contains(" \n")
        && !text.endsWith("\n\n")
        && isPrintable(text, "\n");
  }

  private static boolean isPrintable(String text, String allowed) {
    for (int i = 0; i < text.length(); i++) {
      if (DoubleQuoted.isUnprintable(text.charAt(i)) && allowed.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
