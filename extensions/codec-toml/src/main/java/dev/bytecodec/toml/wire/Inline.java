package dev.bytecodec.toml.wire;

import dev.bytecodec.kit.tree.DoubleQuoted;
import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;
import java.util.List;

/** Spells keys, and the values that stand after an equals sign. */
final class Inline {
  private Inline() {}

  static String key(String text) {
    boolean bare = text.chars().allMatch(Strings::isBare);
    return bare && !text.isEmpty() ? text : DoubleQuoted.quote(text);
  }

  /** Appends a value on one line. */
  static void append(TreeNode value, StringBuilder out) {
    String text = value.text();
    switch (value.kind()) {
      case MAP, SEQUENCE -> appendItems(value.items(), value.kind() == ValueKind.MAP, out);
      case STRING, BYTES -> out.append(Time.isNative(value) ? text : DoubleQuoted.quote(text));
      case INTEGER, DECIMAL ->
          out.append(Numerals.toJson(text).replace("NaN", "nan").replace("Infinity", "inf"));
      default -> out.append(text);
    }
  }

  private static void appendItems(List<TreeNode> items, boolean map, StringBuilder out) {
    String padding = map && !items.isEmpty() ? " " : "";
    out.append(map ? '{' : '[').append(padding);
    for (int i = 0; i < items.size(); i += map ? 2 : 1) {
      out.append(i == 0 ? "" : ", ");
      if (map) {
        out.append(key(items.get(i).text())).append(" = ");
      }
      append(items.get(map ? i + 1 : i), out);
    }
    out.append(padding).append(map ? '}' : ']');
  }

  /** Appends a string of several lines, with its line feeds as they are. */
  static void appendLines(String text, StringBuilder out) {
    out.append("\"\"\"\n");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean loneQuote = c == '"' && i + 1 < text.length() && text.charAt(i + 1) != '"';
      if (c == '\n' || loneQuote) {
        out.append(c);
      } else {
        DoubleQuoted.append(c, out);
      }
    }
    out.append("\"\"\"");
  }
}
