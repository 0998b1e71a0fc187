package dev.bytecodec.toml.wire;

import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table that is being read. It finds its keys, and knows what may still add to it. */
final class Table extends TreeNode {
  /** How a table came about. */
  enum Origin {
    /** It is named only on the way to another table's header, and may yet get its own. */
    IMPLIED,
    /** It has a header, or is the document. Only the lines under that add keys to it. */
    HEADER,
    /** A dotted key made it, and other dotted keys may add to it. */
    DOTTED_KEY,
    /** It stands in braces, and nothing outside them adds to it. */
    INLINE
  }

  /** Most tables are small, and are searched faster than they are indexed. */
  private static final int MAX_UNINDEXED = 16;

  Origin origin;
  private @Nullable Map<String, Integer> index;

  Table(Origin origin, int start) {
    super(ValueKind.MAP, "", start);
    this.origin = origin;
  }

  /** Returns the place of a key among the items, or -1. */
  int find(String key) {
    if (index != null) {
      return index.getOrDefault(key, -1);
    }
    for (int i = 0; i < items().size(); i += 2) {
      if (items().get(i).text().equals(key)) {
        return i;
      }
    }
    return -1;
  }

  boolean isIndexed() {
    return index != null;
  }

  /** Adds an entry whose key is new. */
  void put(TreeNode key, TreeNode value) {
    add(key).add(value);
    if (index == null && items().size() > 2 * MAX_UNINDEXED) {
      index = new HashMap<>();
    }
    while (index != null && 2 * index.size() < items().size()) {
      index.put(items().get(2 * index.size()).text(), 2 * index.size());
    }
  }
}
