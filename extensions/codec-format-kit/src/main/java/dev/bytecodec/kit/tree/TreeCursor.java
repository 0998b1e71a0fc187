package dev.bytecodec.kit.tree;

import dev.bytecodec.carry.ValueSizes;
import dev.bytecodec.internal.engine.Replay;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves through a tree: the structure, marks and places of a {@link TreeReader}.
 *
 * <p>Unlike the marks of other readers, these do not grow through the document. Generated code uses
 * growing marks to remember where skipped values end. That is not needed here, since a value that
 * has been skipped once is passed in one step.
 */
abstract class TreeCursor extends WireReader implements ValueSizes {
  final Bounds bounds;
  private final SourceText source;
  private final List<TreeLevel> levels = new ArrayList<>();
  private TreeLevel level;
  private int index;

  TreeCursor(SourceText source, TreeNode root, @Nullable FaultNode after, Bounds bounds) {
    this.source = source;
    this.bounds = bounds;
    TreeNode document = TreeNode.sequence(0).add(root).endAt(source.text().length());
    this.level = new TreeLevel(after == null ? document : document.add(after), null, 0, 0);
    levels.add(level);
  }

  /** Returns the next key or value, unless the reading ends at it. */
  final TreeNode next() {
    TreeNode node = level.node.items().get(index);
    if (node instanceof FaultNode fault && fault.isFatal()) {
      throw fault.toFailure(mark());
    }
    return node;
  }

  /** Returns the next key or value as it is to a reader that wants a kind. */
  final TreeNode nextAs(ValueKind wanted) {
    TreeNode given = next();
    TreeNode node = given.as(wanted);
    if (node instanceof FaultNode fault) {
      throw fault.toFailure(mark());
    }
    Replay trial = Replay.inTrial(this);
    return trial != null && isOtherKind(given, node) && trial.refusesOtherKind() ? given : node;
  }

  /**
   * Returns whether a node is being read as another kind than it looks like. The words for NaN and
   * infinity are the only spelling of those numbers, so reading them as numbers does not count.
   */
  private static boolean isOtherKind(TreeNode given, TreeNode taken) {
    return taken.isNumber()
        ? !given.isNumber() && Numerals.isFinite(Numerals.toJson(taken.text()))
        : taken.kind() != given.kind();
  }

  final void advance() {
    index++;
  }

  /** Returns the key or value that starts at a mark. */
  protected final TreeNode nodeAt(long mark) {
    TreeLevel holder = levelOf((int) mark);
    return holder.node.items().get((int) mark - holder.firstSlot);
  }

  @Override
  public final long sizeAt(long mark) {
    return sizeOf(nodeAt(mark));
  }

  private static long sizeOf(TreeNode node) {
    long size = 1L + node.text().length();
    for (TreeNode item : node.items()) {
      size += sizeOf(item);
    }
    return size;
  }

  @Override
  public final void skipValue() {
    TreeNode node = next();
    if (!node.isContainer()) {
      if (node.isNumber()) {
        TreeNumbers.checkLength(this, node);
      }
      advance();
      return;
    }
    TreeLevel inner = enter(node.kind());
    while (!inner.checked && index < inner.size()) {
      skipValue();
    }
    inner.checked = true;
    leave();
  }

  @Override
  public final boolean beginSeq() {
    enter(ValueKind.SEQUENCE);
    return nextElement();
  }

  @Override
  public final boolean beginMap() {
    enter(ValueKind.MAP);
    return nextElement();
  }

  private TreeLevel enter(ValueKind kind) {
    TreeNode node = nextAs(kind);
    if (node.kind() != kind) {
      throw wrongType(kind == ValueKind.MAP ? "an object" : "an array");
    }
    TreeLevel inner = level.child(index, kind);
    if (inner == null) {
      if (level.depth == bounds.maxDepth()) {
        throw FaultNode.tooDeep(bounds, node.start()).toFailure(mark());
      }
      TreeLevel last = levels.get(levels.size() - 1);
      inner = new TreeLevel(node, level, index, last.firstSlot + last.size() + 1);
      levels.add(inner);
      level.keep(inner);
    }
    level = inner;
    index = 0;
    return inner;
  }

  private void leave() {
    index = level.indexInParent + 1;
    level = Objects.requireNonNull(level.parent);
  }

  @Override
  public final boolean nextElement() {
    if (index < level.size()) {
      return true;
    }
    leave();
    return false;
  }

  @Override
  public final boolean nextEntry() {
    return nextElement();
  }

  @Override
  public final long mark() {
    return (long) level.firstSlot + index;
  }

  @Override
  public final long endMark() {
    return TreeMarks.endOf(level.firstSlot + index - 1);
  }

  @Override
  public final void rewind(long mark) {
    level = levelOf((int) mark);
    index = (int) mark - level.firstSlot;
  }

  private TreeLevel levelOf(int slot) {
    if (level.hasSlot(slot)) {
      return level;
    }
    int low = 0;
    for (int high = levels.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (levels.get(middle).firstSlot <= slot) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return levels.get(low);
  }

  @Override
  public final void finish() {
    if (index < level.size()) {
      throw ((FaultNode) level.node.items().get(index)).toFailure(mark());
    }
  }

  @Override
  public final ReadFailure wrongType(String expected) {
    return TreeErrors.wrongType(next(), mark(), expected);
  }

  @Override
  public final List<Location> locate(long[] marks) {
    SourceLocator places = new SourceLocator(source);
    List<Location> locations = new ArrayList<>();
    for (long mark : marks) {
      TreeLevel holder = levelOf((int) mark);
      int item = (int) mark - holder.firstSlot;
      TreeNode node = item < holder.size() ? holder.node.items().get(item) : holder.node;
      int start = item < holder.size() ? node.start() : node.end();
      locations.add(places.locate(TreeMarks.indexOf(mark, start, node.end()), holder.pathOf(item)));
    }
    return locations;
  }
}
