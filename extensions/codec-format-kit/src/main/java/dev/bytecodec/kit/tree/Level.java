package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.ValueKind;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * One sequence or map at one place in a document. A node has a level for each place that it stands
 * at, and for each of the two ways that it is opened there.
 *
 * <p>Each item has a slot, and one more slot follows the last. The slots of all levels are numbered
 * in one run, in the order in which the levels were first opened.
 */
final class Level {
  final Node node;
  final @Nullable Level parent;
  final int indexInParent;
  final int firstSlot;
  final int depth;

  /** Whether all of it has been skipped once, so that there is nothing left to check. */
  boolean checked;

  private @Nullable Level @Nullable [] opened;

  Level(Node node, @Nullable Level parent, int indexInParent, int firstSlot) {
    this.node = node;
    this.parent = parent;
    this.indexInParent = indexInParent;
    this.firstSlot = firstSlot;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  int size() {
    return node.items().size();
  }

  boolean hasSlot(int slot) {
    return slot >= firstSlot && slot - firstSlot <= size();
  }

  @Nullable Level child(int index, ValueKind kind) {
    return opened == null ? null : opened[keyOf(index, kind)];
  }

  void keep(Level child) {
    if (opened == null) {
      opened = new Level[2 * size()];
    }
    opened[keyOf(child.indexInParent, child.node.kind())] = child;
  }

  private static int keyOf(int index, ValueKind kind) {
    return 2 * index + (kind == ValueKind.MAP ? 1 : 0);
  }

  /** Returns the path of an item. That of a key, or of anything inside one, is its map's. */
  DocumentPath pathOf(int index) {
    Deque<Level> above = new ArrayDeque<>();
    for (Level level = this; level.parent != null; level = level.parent) {
      above.addFirst(level);
    }
    DocumentPath path = DocumentPath.ROOT;
    while (!above.isEmpty()) {
      Level level = above.removeFirst();
      int item = above.isEmpty() ? index : above.getFirst().indexInParent;
      boolean map = level.node.kind() == ValueKind.MAP;
      if (item == level.size() || (map && item % 2 == 0)) {
        break;
      }
      path = map ? path.key(TreeErrors.label(level.node.items().get(item - 1))) : path.index(item);
    }
    return path;
  }
}
