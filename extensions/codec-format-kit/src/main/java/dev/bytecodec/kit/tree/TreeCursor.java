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
 * <p>Each place has a mark of its own, though marks do not grow through the document. They need
 * not: a value is skipped in one step from the second time on, so the caller has no ends to
 * remember.
 */
@SuppressWarnings("exports") // Only the engine asks for sizes.
public abstract class TreeCursor extends WireReader implements ValueSizes {
  final Bounds bounds;
  private final Source source;
  private final List<Level> levels = new ArrayList<>();
  private Level level;
  private int index;

  TreeCursor(Source source, Node root, @Nullable Fault after, Bounds bounds) {
    this.source = source;
    this.bounds = bounds;
    Node document = Node.sequence(0).add(root).endAt(source.text().length());
    this.level = new Level(after == null ? document : document.add(after), null, 0, 0);
    levels.add(level);
  }

  /** Returns the next key or value, unless the reading ends at it. */
  final Node next() {
    Node node = level.node.items().get(index);
    if (node instanceof Fault fault && fault.isFatal()) {
      throw fault.toFailure(mark());
    }
    return node;
  }

  /** Returns the next key or value as it is to a reader that wants a kind. */
  final Node nextAs(ValueKind wanted) {
    Node given = next();
    Node node = given.as(wanted);
    if (node instanceof Fault fault) {
      throw fault.toFailure(mark());
    }
    Replay trial = Replay.inTrial(this);
    return trial != null && isOtherKind(given, node) && trial.refusesOtherKind() ? given : node;
  }

  /** NaN and infinity have no spelling that looks like a number, so their words count as one. */
  private static boolean isOtherKind(Node given, Node taken) {
    return taken.isNumber()
        ? !given.isNumber() && Numerals.isFinite(Numerals.toJson(taken.text()))
        : taken.kind() != given.kind();
  }

  final void advance() {
    index++;
  }

  /** Returns the key or value that starts at a mark. */
  protected final Node nodeAt(long mark) {
    Level holder = levelOf((int) mark);
    return holder.node.items().get((int) mark - holder.firstSlot);
  }

  @Override
  public final long sizeAt(long mark) {
    return sizeOf(nodeAt(mark));
  }

  private static long sizeOf(Node node) {
    long size = 1L + node.text().length();
    for (Node item : node.items()) {
      size += sizeOf(item);
    }
    return size;
  }

  @Override
  public final void skipValue() {
    Node node = next();
    if (!node.isContainer()) {
      if (node.isNumber()) {
        TreeNumbers.checkLength(this, node);
      }
      advance();
      return;
    }
    Level inner = enter(node.kind());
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

  private Level enter(ValueKind kind) {
    Node node = nextAs(kind);
    if (node.kind() != kind) {
      throw wrongType(kind == ValueKind.MAP ? "an object" : "an array");
    }
    Level inner = level.child(index, kind);
    if (inner == null) {
      if (level.depth == bounds.maxDepth()) {
        throw Fault.tooDeep(bounds, node.start()).toFailure(mark());
      }
      Level last = levels.get(levels.size() - 1);
      inner = new Level(node, level, index, last.firstSlot + last.size() + 1);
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
    return Marks.endOf(level.firstSlot + index - 1);
  }

  @Override
  public final void rewind(long mark) {
    level = levelOf((int) mark);
    index = (int) mark - level.firstSlot;
  }

  private Level levelOf(int slot) {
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
      throw ((Fault) level.node.items().get(index)).toFailure(mark());
    }
  }

  @Override
  public final ReadFailure wrongType(String expected) {
    return TreeErrors.wrongType(next(), mark(), expected);
  }

  @Override
  public final List<Location> locate(long[] marks) {
    Places places = new Places(source);
    List<Location> locations = new ArrayList<>();
    for (long mark : marks) {
      Level holder = levelOf((int) mark);
      int item = (int) mark - holder.firstSlot;
      Node node = item < holder.size() ? holder.node.items().get(item) : holder.node;
      int start = item < holder.size() ? node.start() : node.end();
      locations.add(places.locate(Marks.indexOf(mark, start, node.end()), holder.pathOf(item)));
    }
    return locations;
  }
}
