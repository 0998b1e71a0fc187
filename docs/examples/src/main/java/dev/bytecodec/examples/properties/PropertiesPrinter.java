package dev.bytecodec.examples.properties;

import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WriteFailure;
import java.util.List;

/** Prints a tree as one line for each scalar, and for each empty list or map. */
final class PropertiesPrinter {
  private PropertiesPrinter() {}

  static String print(TreeNode root) {
    if (root.kind() != ValueKind.MAP) {
      throw new WriteFailure("a properties file is a map; make this value a field of a record");
    }
    StringBuilder out = new StringBuilder();
    printItems("", root, out);
    return out.toString();
  }

  /** Each path has a dot before its first name, which is not printed. */
  private static void printItems(String path, TreeNode container, StringBuilder out) {
    List<TreeNode> items = container.items();
    boolean isMap = container.kind() == ValueKind.MAP;
    for (int i = 0; i < items.size(); i += isMap ? 2 : 1) {
      String step = isMap ? "." + Spelling.escape(items.get(i).text(), " =:#!.[") : "[" + i + "]";
      TreeNode value = items.get(isMap ? i + 1 : i);
      if (value.items().isEmpty()) {
        out.append((path + step).substring(1)).append('=').append(spell(value)).append('\n');
      } else {
        printItems(path + step, value, out);
      }
    }
  }

  private static String spell(TreeNode value) {
    return switch (value.kind()) {
      case SEQUENCE -> "[]";
      case MAP -> "{}";
      case STRING, BYTES -> spellString(value.text());
      default -> value.text();
    };
  }

  private static String spellString(String text) {
    String spelled = (text.startsWith(" ") ? "\\" : "") + Spelling.escape(text, "");
    if (Spelling.parse(spelled, 0).kind() == ValueKind.STRING) {
      return spelled;
    }
    // A backslash keeps "12" or "true" a string. None of those ends in a letter that it would
    // change.
    return new StringBuilder(spelled).insert(spelled.length() - 1, '\\').toString();
  }
}
