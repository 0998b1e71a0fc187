package dev.bytecodec.yaml.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The maps that one map takes entries from through the key {@code <<}. Its own keys win over
 * theirs, and those of an earlier map over those of a later one.
 */
final class Merges {
  /** The key {@code <<} without quotes. Anywhere but as a key it is a string like any other. */
  static final class Key extends TreeNode {
    static final String TEXT = "<<";

    Key(int start) {
      super(ValueKind.STRING, TEXT, start);
    }
  }

  private final TreeNode map;
  private final List<TreeNode> sources = new ArrayList<>();

  Merges(TreeNode map) {
    this.map = map;
  }

  private boolean endsInMerge() {
    int size = map.items().size();
    return map.kind() == ValueKind.MAP && size % 2 == 0 && map.items().get(size - 2) instanceof Key;
  }

  /** If the parser stopped inside a merge entry, puts the fault in its place: it is no field. */
  void abandon(FaultNode fault) {
    if (endsInMerge()) {
      map.items().subList(map.items().size() - 2, map.items().size()).clear();
      map.add(fault);
    }
  }

  /** If a merge entry has just been completed, takes it out of the map, or returns its fault. */
  @Nullable FaultNode takeLastEntry() {
    List<TreeNode> items = map.items();
    int size = items.size();
    if (!endsInMerge()) {
      return null;
    }
    TreeNode value = items.remove(size - 1);
    TreeNode key = items.remove(size - 2);
    for (TreeNode source : value.kind() == ValueKind.SEQUENCE ? value.items() : List.of(value)) {
      if (source.kind() != ValueKind.MAP) {
        return new FaultNode(
                Reason.SYNTAX, "<< merges a mapping, or a sequence of them", key.start())
            .hint("put quotes around << to use it as a key");
      }
      sources.add(source);
    }
    return null;
  }

  /** Returns how many entries {@link #apply} will go through. */
  long entryCount() {
    long count = 0;
    for (TreeNode source : sources) {
      count += source.items().size() / 2;
    }
    return count;
  }

  /** Puts the merged entries before the map's own, once those are all known. */
  void apply() {
    if (sources.isEmpty()) {
      return;
    }
    Set<String> taken = new HashSet<>();
    addKeys(map, taken);
    List<TreeNode> merged = new ArrayList<>();
    for (TreeNode source : sources) {
      List<TreeNode> items = source.items();
      for (int i = 0; i < items.size(); i += 2) {
        if (items.get(i).isContainer() || !taken.contains(items.get(i).text())) {
          merged.addAll(items.subList(i, i + 2));
        }
      }
      addKeys(source, taken);
    }
    map.items().addAll(0, merged);
  }

  private static void addKeys(TreeNode map, Set<String> keys) {
    for (int i = 0; i < map.items().size(); i += 2) {
      if (!map.items().get(i).isContainer()) {
        keys.add(map.items().get(i).text());
      }
    }
  }
}
