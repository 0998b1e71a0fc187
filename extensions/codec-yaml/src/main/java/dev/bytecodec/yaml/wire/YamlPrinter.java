package dev.bytecodec.yaml.wire;

import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;
import java.util.List;

/** Lays a tree out in block style, two spaces a level. Every line has its end. */
final class YamlPrinter {
  private static final int STEP = 2;

  /** A parser looks 1,024 characters ahead for the colon, so a longer key has to be announced. */
  private static final int MAX_IMPLICIT_KEY = 1000;

  /** Each line repeats its indent, so what lies deeper is in flow style, on one line. */
  private static final int MAX_INDENT = 64;

  private final StringBuilder out = new StringBuilder();

  private YamlPrinter() {}

  static String print(TreeNode root) {
    YamlPrinter printer = new YamlPrinter();
    printer.value(root, 0);
    return printer.out.toString();
  }

  /** Prints a tree on one line, so that no indent multiplies its size. */
  static String printInFlow(TreeNode root) {
    YamlPrinter printer = new YamlPrinter();
    printer.flow(root);
    return printer.out.append('\n').toString();
  }

  /** Prints a value where the line has got to. Its further lines have the indent. */
  private void value(TreeNode node, int indent) {
    List<TreeNode> items = node.items();
    if (items.isEmpty()) {
      leaf(node, Math.max(indent, STEP));
      return;
    }
    if (indent > MAX_INDENT) {
      flow(node);
      out.append('\n');
      return;
    }
    boolean map = node.kind() == ValueKind.MAP;
    for (int i = 0; i < items.size(); i += map ? 2 : 1) {
      indent(i == 0 ? 0 : indent);
      if (map) {
        entry(items.get(i), items.get(i + 1), indent);
      } else {
        out.append("- ");
        value(items.get(i), indent + STEP);
      }
    }
  }

  private void entry(TreeNode key, TreeNode value, int indent) {
    String spelled = key.isContainer() ? "" : Scalars.key(key);
    if (key.isContainer() || spelled.length() > MAX_IMPLICIT_KEY) {
      out.append("? ");
      if (key.isContainer()) {
        value(key, indent + STEP);
      } else {
        out.append(spelled).append('\n');
      }
      indent(indent);
    } else {
      out.append(spelled);
    }
    boolean below = !value.items().isEmpty();
    out.append(below ? ":\n" : ": ");
    indent(below ? indent + STEP : 0);
    value(value, indent + STEP);
  }

  private void flow(TreeNode node) {
    List<TreeNode> items = node.items();
    if (items.isEmpty()) {
      out.append(Scalars.inFlow(node, Scalars.value(node)));
      return;
    }
    boolean map = node.kind() == ValueKind.MAP;
    out.append(map ? '{' : '[');
    for (int i = 0; i < items.size(); i += map ? 2 : 1) {
      out.append(i == 0 ? "" : ", ");
      if (map) {
        flowKey(items.get(i));
      }
      flow(items.get(map ? i + 1 : i));
    }
    out.append(map ? '}' : ']');
  }

  private void flowKey(TreeNode key) {
    if (key.isContainer()) {
      out.append("? ");
      flow(key);
    } else {
      String spelled = Scalars.inFlow(key, Scalars.key(key));
      out.append(spelled.length() > MAX_IMPLICIT_KEY ? "? " : "").append(spelled);
    }
    out.append(": ");
  }

  private void leaf(TreeNode node, int indent) {
    if (node.kind() != ValueKind.STRING || !Scalars.fitsLiteralBlock(node.text())) {
      out.append(Scalars.value(node)).append('\n');
      return;
    }
    out.append(node.text().endsWith("\n") ? "|\n" : "|-\n");
    for (String line : node.text().lines().toList()) {
      indent(line.isEmpty() ? 0 : indent);
      out.append(line).append('\n');
    }
  }

  private void indent(int spaces) {
    out.append(" ".repeat(spaces));
  }
}
