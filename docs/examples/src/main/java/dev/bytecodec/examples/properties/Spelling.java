package dev.bytecodec.examples.properties;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.kit.tree.ParseAborted;
import dev.bytecodec.kit.tree.PlainScalar;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The spelling of one value. A number, {@code true}, {@code false}, {@code null}, {@code []} and
 * <code>{}</code> are what they are in JSON. Anything else is a string, as is anything with a
 * backslash in it.
 */
final class Spelling {
  /**
   * A backslash with what it escapes: a character's code, a line break and indent, or a character.
   */
  static final String ESCAPE = "\\\\(?:u\\p{XDigit}{4}|(?:\\r\\n?|\\n)[ \\t\\f]*+|(?s:.)|\\z)";

  private static final Pattern ESCAPES = Pattern.compile(ESCAPE);

  private Spelling() {}

  /**
   * Returns the node of a value that starts at an index. A number or boolean may also be read as
   * text.
   */
  static TreeNode parse(String spelled, int start) {
    return switch (spelled) {
      case "null" -> TreeNode.nullValue(start);
      case "[]" -> TreeNode.sequence(start);
      case "{}" -> TreeNode.map(start);
      case "true", "false" -> PlainScalar.of(TreeNode.bool(spelled.equals("true"), start));
      case "NaN", "Infinity", "-Infinity" -> PlainScalar.of(TreeNode.number(spelled, start));
      default ->
          Numerals.isDecimal(spelled)
              ? PlainScalar.of(TreeNode.number(spelled, start))
              : TreeNode.string(unescape(spelled, start), start);
    };
  }

  static String unescape(String spelled, int start) {
    return ESCAPES
        .matcher(spelled)
        .replaceAll(
            escape -> Matcher.quoteReplacement(meaning(escape.group(), start + escape.start())));
  }

  private static String meaning(String escape, int start) {
    return switch (escape.length() == 1 ? '\n' : escape.charAt(1)) {
      case '\r', '\n' -> "";
      case 't' -> "\t";
      case 'n' -> "\n";
      case 'f' -> "\f";
      case 'r' -> "\r";
      case 'u' -> {
        if (escape.length() == 2) {
          throw new ParseAborted(
              new FaultNode(Reason.SYNTAX, "bad escape", start)
                  .expected("four hexadecimal digits after \\u"));
        }
        yield Character.toString(HexFormat.fromHexDigits(escape.substring(2)));
      }
      default -> escape.substring(1);
    };
  }

  /** Returns text in ASCII, with a backslash before each of the reserved characters. */
  static String escape(String text, String reserved) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c == '\\' || reserved.indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
    return out.toString();
  }
}
