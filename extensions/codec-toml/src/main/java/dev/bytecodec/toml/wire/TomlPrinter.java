package dev.bytecodec.toml.wire;

import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;
import java.util.List;

/**
 * Lays a tree without nulls out as tables and arrays of tables. The plain entries of a table come
 * first, since an entry after a header would belong to that header.
 */
final class TomlPrinter {
  /** An array whose line would be longer has a line for each element. */
  private static final int WIDTH = 80;

  /** A header repeats those above it, so a table whose header would be longer is inline. */
  private static final int MAX_HEADER = 256;

  private final StringBuilder out = new StringBuilder();

  private TomlPrinter() {}

  static String print(TreeNode root) {
    TomlPrinter printer = new TomlPrinter();
    printer.table(root.items(), "");
    return printer.out.toString();
  }

  /** Prints a table without headers, so that no header multiplies its size. */
  static String printInline(TreeNode root) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < root.items().size(); i += 2) {
      out.append(Inline.key(root.items().get(i).text())).append(" = ");
      Inline.append(root.items().get(i + 1), out);
      out.append('\n');
    }
    return out.toString();
  }

  private void table(List<TreeNode> items, String prefix) {
    for (int i = 0; i < items.size(); i += 2) {
      if (!hasHeader(items, i, prefix)) {
        entry(Inline.key(items.get(i).text()), items.get(i + 1));
      }
    }
    for (int i = 0; i < items.size(); i += 2) {
      if (hasHeader(items, i, prefix)) {
        section(prefix + Inline.key(items.get(i).text()), items.get(i + 1));
      }
    }
  }

  private void section(String path, TreeNode value) {
    if (value.kind() == ValueKind.SEQUENCE) {
      for (TreeNode element : value.items()) {
        header("[[" + path + "]]");
        table(element.items(), path + ".");
      }
      return;
    }
    if (!isImplied(value.items(), path + ".")) {
      header("[" + path + "]");
    }
    table(value.items(), path + ".");
  }

  private void header(String header) {
    out.append(out.isEmpty() ? "" : "\n").append(header).append('\n');
  }

  /** Returns whether the entry whose key is at an index is a section. */
  private static boolean hasHeader(List<TreeNode> items, int key, String prefix) {
    return prefix.length() + items.get(key).text().length() <= MAX_HEADER
        && holdsTables(items.get(key + 1));
  }

  private static boolean holdsTables(TreeNode value) {
    return value.kind() == ValueKind.MAP
        || (!value.items().isEmpty()
            && value.items().stream().allMatch(element -> element.kind() == ValueKind.MAP));
  }

  /** Returns whether the headers below a table are enough to define it. */
  private static boolean isImplied(List<TreeNode> items, String prefix) {
    for (int i = 0; i < items.size(); i += 2) {
      if (!hasHeader(items, i, prefix)) {
        return false;
      }
    }
    return !items.isEmpty();
  }

  private void entry(String key, TreeNode value) {
    int line = out.length();
    out.append(key).append(" = ");
    int start = out.length();
    if (value.kind() == ValueKind.STRING && value.text().strip().contains("\n")) {
      Inline.appendLines(value.text(), out);
    } else {
      Inline.append(value, out);
    }
    if (out.length() - line > WIDTH
        && value.kind() == ValueKind.SEQUENCE
        && !value.items().isEmpty()) {
      out.setLength(start);
      out.append("[\n");
      for (TreeNode element : value.items()) {
        Inline.append(element, out.append("  "));
        out.append(",\n");
      }
      out.append(']');
    }
    out.append('\n');
  }
}
