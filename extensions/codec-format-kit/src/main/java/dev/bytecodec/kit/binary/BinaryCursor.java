package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.Arrays;
import java.util.List;

/**
 * Moves through a binary document: opens and closes sequences and maps, passes over values and
 * expected keys, and goes back to marks.
 *
 * <p>A mark holds the index, the depth and the low byte of how many items the innermost level has
 * left. That byte is enough to undo one step to the next entry, which is the most that {@link
 * WireReader#rewind} is asked to cross.
 */
abstract class BinaryCursor extends BinaryInput {
  /**
   * The most items that a list is made ready for. Nested sequences can each claim all the bytes
   * that are left, so a declared size is not trusted with more memory.
   */
  private static final int MAX_SIZE_HINT = 1024;

  /**
   * From this depth on the hint is far smaller, since hundreds of levels could each declare a large
   * size.
   */
  private static final int SHALLOW = 16;

  private static final int MAX_DEEP_SIZE_HINT = 16;

  private static final int FIRST_LEVELS = 8;

  /** Where the depth starts in a mark. No stack holds more levels than the bits above count. */
  static final int DEPTH_SHIFT = 40;

  private final int maxDepth;
  private int depth;

  /** The elements or entries after the current one, or a negative number if a break ends them. */
  private int left;

  /** The same for each level above. */
  private int[] leftAbove = new int[FIRST_LEVELS];

  BinaryCursor(int[] heads, byte[] bytes, int from, int to, Bounds bounds) {
    super(heads, bytes, from, to, bounds);
    this.maxDepth = bounds.maxDepth();
  }

  /** Passes the head of plain text, and returns the index after that text; else returns -1. */
  final int enterText() {
    int at = pos;
    int head = headAt(at);
    if (Heads.type(head) != Heads.TEXT) {
      return -1;
    }
    long length = argument(head, at);
    int from = at + 1 + Heads.width(head);
    int to = endOf(from, length);
    pos = from;
    return to;
  }

  @Override
  public final void skipValue() {
    int at = pos;
    int head = headAt(at);
    int type = Heads.type(head);
    if (type != Heads.OTHER && type <= Heads.BOOLEAN) {
      pos = endOf(at, 1L + Heads.width(head));
    } else if (type == Heads.TEXT) {
      int to = enterText();
      int from = pos;
      pos = at;
      checkUtf8(from, to);
      pos = to;
    } else {
      skipOther(type);
    }
  }

  private void skipOther(int type) {
    boolean map = type == Heads.MAP;
    if (!map && type != Heads.SEQUENCE) {
      Item item = item();
      if (!item.isContainer()) {
        pos = item.end();
        return;
      }
      map = item.kind() == Item.Kind.MAP;
    }
    for (boolean more = map ? beginMap() : beginSeq(); more; more = nextElement()) {
      if (map) {
        skipValue();
      }
      skipValue();
    }
  }

  @Override
  public final int sizeHint() {
    int head = headAt(pos);
    int type = Heads.type(head);
    return type == Heads.SEQUENCE || type == Heads.MAP
        ? Math.min(size(head, pos), depth < SHALLOW ? MAX_SIZE_HINT : MAX_DEEP_SIZE_HINT)
        : 0;
  }

  @Override
  public final boolean beginSeq() {
    return begin(Heads.SEQUENCE);
  }

  @Override
  public final boolean beginMap() {
    return begin(Heads.MAP);
  }

  private boolean begin(int type) {
    int head = headAt(pos);
    if (Heads.type(head) != type) {
      return beginOther(type == Heads.MAP);
    }
    return open(size(head, pos), pos + 1 + Heads.width(head));
  }

  private boolean beginOther(boolean map) {
    Item item = item();
    if (item.kind() != (map ? Item.Kind.MAP : Item.Kind.SEQUENCE)) {
      throw wrongType(map ? "an object" : "an array");
    }
    int size = (Integer) item.value();
    boolean empty = size == Item.UNTIL_BREAK && Heads.type(headAt(item.end())) == Heads.BREAK;
    return empty ? open(0, item.end() + 1) : open(size, item.end());
  }

  private boolean open(int size, int first) {
    if (depth == maxDepth) {
      throw BinaryErrors.tooDeep(this);
    }
    pos = first;
    if (size == 0) {
      return false;
    }
    if (depth + 1 == leftAbove.length) {
      leftAbove = Arrays.copyOf(leftAbove, 2 * leftAbove.length);
    }
    leftAbove[depth++] = left;
    left = size - 1;
    return true;
  }

  @Override
  public final boolean nextElement() {
    if (left > 0) {
      left--;
      return true;
    }
    if (left < 0) {
      if (Heads.type(headAt(pos)) != Heads.BREAK) {
        return true;
      }
      pos++;
    }
    left = leftAbove[--depth];
    return false;
  }

  @Override
  public final boolean nextEntry() {
    return nextElement();
  }

  @Override
  public final int peekKeyHint() {
    return pos <= limit - Integer.BYTES ? BinaryName.hintOf(Words.getInt(buf, pos)) : 0;
  }

  @Override
  public final boolean keyIs(Name name) {
    BinaryName key = (BinaryName) name;
    if (!key.isAt(buf, pos, limit)) {
      return false;
    }
    pos += key.length();
    return true;
  }

  @Override
  public final boolean nextKeyIs(Name name) {
    int after = left;
    if (after == 0 || !keyIs(name)) {
      return false;
    }
    // Counting down from a negative number is harmless: no array holds enough entries to wrap it.
    left = after - 1;
    return true;
  }

  @Override
  public final long mark() {
    return ((long) depth << DEPTH_SHIFT) | ((left & 0xFFL) << 32) | pos;
  }

  /**
   * Marks the last byte of the sequence or map that was just closed. Values inside it end at that
   * byte too, and the depth in the mark tells them apart.
   */
  @Override
  public final long endMark() {
    return mark() - 1;
  }

  @Override
  public final void rewind(long mark) {
    leftAbove[depth] = left;
    pos = (int) mark;
    depth = (int) (mark >>> DEPTH_SHIFT);
    left = leftAbove[depth];
    int steps = (byte) ((int) (mark >>> 32) - left);
    if (Math.abs(steps) == 1) {
      left += steps;
    }
  }

  @Override
  public final void finish() {
    if (pos < limit) {
      throw BinaryErrors.moreAfterDocument(this);
    }
  }

  @Override
  public final ReadFailure wrongType(String expected) {
    return BinaryErrors.wrongType(this, expected);
  }

  @Override
  public final List<Location> locate(long[] marks) {
    return BinaryLocator.locate(this, marks);
  }
}
