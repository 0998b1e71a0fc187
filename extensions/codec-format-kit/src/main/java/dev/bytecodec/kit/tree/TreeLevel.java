package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.ValueKind;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A sequence or map that a reader has opened. One node has several levels if it stands at several
 * places, as through a YAML alias, or if it is opened once as a sequence and once as a map.
 *
 * <p>Each item has a numbered slot, and one more slot follows the last item. The numbers run on
 * from level to level, in the order in which those were first opened, so one number is a place in
 * the whole tree.
 */
final class TreeLevel {
  final TreeNode node;
  final @Nullable TreeLevel parent;
  final int indexInParent;
  final int firstSlot;
  final int depth;

  /** Whether all of it has been skipped once, so that there is nothing left to check. */
  boolean checked;

  private @Nullable TreeLevel @Nullable [] opened;

  TreeLevel(TreeNode node, @Nullable TreeLevel parent, int indexInParent, int firstSlot) {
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

  @Nullable TreeLevel child(int index, ValueKind kind) {
    return opened == null ? null : opened[keyOf(index, kind)];
  }

  void keep(TreeLevel child) {
    if (opened == null) {
      opened = new TreeLevel[2 * size()];
    }
    opened[keyOf(child.indexInParent, child.node.kind())] = child;
  }

  private static int keyOf(int index, ValueKind kind) {
    return 2 * index + (kind == ValueKind.MAP ? 1 : 0);
  }

  /** Returns the path of an item. That of a key, or of anything inside one, is its map's. */
  DocumentPath pathOf(int index) {
    Deque<TreeLevel> above = new ArrayDeque<>();
    for (TreeLevel level = this; level.parent != null; level = level.parent) {
      above.addFirst(level);
    }
    DocumentPath path = DocumentPath.ROOT;
    while (!above.isEmpty()) {
      TreeLevel level = above.removeFirst();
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
