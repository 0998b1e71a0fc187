package dev.bytecodec.examples.properties;

import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.ParseAborted;
import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the lines of a file into a tree. A repeated key stays in the tree, for the codec to judge.
 */
final class PropertiesParser {
  /** A comment, or a key and its value. Each runs to the end of its line. */
  private static final Pattern LINE =
      Pattern.compile(
          "\\s*+(?:[#!][^\\r\\n]*+|(?!\\z)(?<key>(?:[^\\\\=:\\s]|ESCAPE)*+)[ \\t\\f]*+[=:]?[ \\t\\f]*+(?<value>(?:[^\\\\\\r\\n]|ESCAPE)*+)|\\z)"
              .replace("ESCAPE", Spelling.ESCAPE));

  /** One step of a path: {@code .name} or {@code [0]}. */
  private static final Pattern STEP =
      Pattern.compile(
          "\\G(?:\\.(?<name>(?:[^\\\\.\\[]|ESCAPE)*+)|\\[(?<index>\\d++)])"
              .replace("ESCAPE", Spelling.ESCAPE));

  /** About the memory of an entry in {@link #containers}. */
  private static final int SLOT_BYTES = 120;

  private record Slot(TreeNode parent, String step, ValueKind kind) {}

  private final TreeNode root = TreeNode.map(0);
  private final HeapBudget budget;

  /** The lists and maps so far, since later lines may add to them. */
  private final Map<Slot, TreeNode> containers = new HashMap<>();

  private PropertiesParser(SourceText source) {
    this.budget = HeapBudget.of(source);
  }

  static TreeNode parse(SourceText source) {
    if (source.fault() != null) {
      return source.fault();
    }
    PropertiesParser parser = new PropertiesParser(source);
    try {
      for (Matcher line = LINE.matcher(source.text()); line.find(); ) {
        if (line.group("key") != null) {
          parser.put(
              line.group("key"),
              line.start("key"),
              Spelling.parse(line.group("value"), line.start("value")));
        }
      }
      return parser.root.endAt(source.text().length());
    } catch (ParseAborted e) {
      return e.fault();
    }
  }

  /**
   * Follows a key from the root, making the lists and maps on the way, and adds the value at its
   * end.
   */
  private void put(String key, int keyStart, TreeNode value) {
    String path = "." + key;
    TreeNode parent = root;
    for (Matcher step = STEP.matcher(path); step.find(); ) {
      boolean isName = step.group("name") != null;
      // The path is one longer than the key, and a name starts after its dot.
      int start = keyStart + step.start() - (isName ? 0 : 1);
      String name = isName ? Spelling.unescape(step.group("name"), start) : step.group("index");
      if (step.end() == path.length()) {
        add(parent, name, start, value);
        return;
      }
      ValueKind kind = path.charAt(step.end()) == '[' ? ValueKind.SEQUENCE : ValueKind.MAP;
      Slot slot = new Slot(parent, name, kind);
      TreeNode child = containers.get(slot);
      if (child == null) {
        child = new TreeNode(kind, "", start);
        add(parent, name, start, child);
        budget.spend(SLOT_BYTES, start);
        containers.put(slot, child);
      }
      parent = child;
    }
    throw new ParseAborted(
        new FaultNode(Reason.SYNTAX, "bad key", keyStart)
            .expected("a path such as a.b[0]")
            .found(MessageParts.quote(key)));
  }

  private void add(TreeNode parent, String name, int start, TreeNode value) {
    String nextIndex = Integer.toString(parent.items().size());
    if (parent.kind() == ValueKind.MAP) {
      parent.add(budget.keep(TreeNode.string(name, start)));
    } else if (!name.equals(nextIndex)) {
      throw new ParseAborted(
          new FaultNode(Reason.SYNTAX, "the items of a list must come in order", start)
              .expected("the index " + nextIndex)
              .found(MessageParts.cut(name)));
    }
    parent.add(budget.keep(value));
  }
}
