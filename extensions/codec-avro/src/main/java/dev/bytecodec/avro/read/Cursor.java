package dev.bytecodec.avro.read;

import dev.bytecodec.avro.layout.AvroKey;
import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Name;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Steps through a layout beside the bytes. A union has no state: its index is the start of its
 * value.
 *
 * <p>Keys, tags and nulls take no bytes, so an index does not tell places apart. Above it, a mark
 * holds the depth, the low bits of the field's number and of a count of items, and what is there.
 */
abstract class Cursor extends MeteredInput {
  private static final int FIRST_LEVELS = 8;
  private static final int FIELD_MASK = 0x3F;
  private static final int AT_KEY = 0x40;
  private static final int AT_END = 0x80;
  private static final int ITEM_SHIFT = 8;
  private static final int ITEM_MASK = 0x3FF;
  private static final int DEPTH_SHIFT = 18;

  /** The most levels that a mark can count. All of its bits set are for broken bytes. */
  private static final int MAX_DEPTH = (1 << (Integer.SIZE - DEPTH_SHIFT)) - 2;

  /** The place of the next value. */
  Field at;

  int depth;

  private final int maxDepth;
  private int side;
  private int items;
  private Field[] above = new Field[FIRST_LEVELS];
  private final Blocks blocks = new Blocks();

  Cursor(Field root, byte[] bytes, int from, int to, Bounds bounds, Origin origin) {
    super(bytes, from, to, bounds, origin);
    this.at = root;
    this.maxDepth = Math.min(bounds.maxDepth(), MAX_DEPTH);
  }

  /** Returns the branch that the next byte alone chooses, or {@link Node#NONE}. */
  final Node branchAtHand(Node union) {
    // The rotation halves an even byte, and makes any other negative or too large.
    int index = pos < limit ? Integer.rotateRight(buf[pos], 1) : -1;
    return index >= 0 && index < union.branches.length ? union.branches[index] : Node.NONE;
  }

  /**
   * Returns the type of the next value if it is of a kind, having passed any union's index. Null
   * consumes nothing and proves nothing.
   */
  final @Nullable Node enter(Kind kind) {
    Node type = at.type;
    if (type.kind == kind) {
      return type;
    }
    Node branch = type.kind == Kind.UNION ? branchAtHand(type) : type;
    if (branch.kind != kind) {
      return null;
    }
    pos++;
    return branch;
  }

  /** Returns the type of the next value, having passed any union's index. */
  final Node enter() {
    Node type = at.type;
    while (type.kind == Kind.UNION) {
      type = type.branches[takeIndex(type.branches.length, "branches of the union")];
    }
    return type;
  }

  /** Returns the type of the next value, and consumes nothing. */
  final Node look() {
    int from = pos;
    Node type = enter();
    pos = from;
    return type;
  }

  @Override
  public final boolean beginMap() {
    Node type = enter(Kind.RECORD);
    return type != null ? openRecord(type) : openOther(Kind.RECORD, Kind.MAP, "an object");
  }

  @Override
  public final boolean beginSeq() {
    Node type = enter(Kind.ARRAY);
    return type != null ? openRepeated(type) : openOther(Kind.TUPLE, Kind.ARRAY, "an array");
  }

  private boolean openOther(Kind fixed, Kind repeated, String expected) {
    Kind kind = look().kind;
    if (kind != fixed && kind != repeated) {
      throw wrongType(expected);
    }
    return open(enter());
  }

  /** Opens a record, array or map that was entered, and returns whether it holds anything. */
  final boolean open(Node type) {
    return type.hasFields() ? openRecord(type) : openRepeated(type);
  }

  private boolean openRecord(Node type) {
    // Any other record was paid for with the record or block around it.
    if (depth == 0 || at.type.kind == Kind.UNION) {
      payForRecord(type);
    }
    Field first = type.start.next;
    push(first);
    if (first.guess == null) {
      return settle(first);
    }
    side = type.kind == Kind.RECORD ? AT_KEY : 0;
    return true;
  }

  private boolean openRepeated(Node type) {
    push(type.start);
    blocks.open(depth);
    return nextElement();
  }

  private void push(Field place) {
    if (depth == maxDepth) {
      throw beyondLimit(brokenMark(), "nesting is deeper than " + maxDepth + " levels", "MaxDepth");
    }
    if (depth + 1 == above.length) {
      above = Arrays.copyOf(above, 2 * above.length);
    }
    above[depth++] = at;
    at = place;
  }

  private boolean pop() {
    at = above[--depth];
    return false;
  }

  /** Goes to the first field from this one on that is there to be seen, or closes the record. */
  private boolean settle(Field from) {
    for (Field field = from; field != Field.END; field = field.next) {
      at = field;
      if (field.guess == null && (field.hidden || look().kind == Kind.ABSENT)) {
        skipValue();
      } else {
        side = field.owner.kind == Kind.RECORD ? AT_KEY : 0;
        return true;
      }
    }
    return pop();
  }

  @Override
  public final boolean nextEntry() {
    return at.last ? pop() : nextElement();
  }

  @Override
  public final boolean nextElement() {
    if (!at.repeats) {
      return settle(at.next);
    }
    if (!blocks.next(this)) {
      return pop();
    }
    items++;
    side = at.owner.kind == Kind.MAP ? AT_KEY : 0;
    return true;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Both are interned.
  public final boolean keyIs(Name name) {
    if (at.key != ((AvroKey) name).text()) {
      return false;
    }
    side = 0;
    return true;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Both are interned.
  public final boolean nextKeyIs(Name name) {
    Field next = at.next;
    if (next.guess != ((AvroKey) name).text()) {
      return false;
    }
    at = next;
    return true;
  }

  final boolean isAtKey() {
    return side == AT_KEY;
  }

  @Override
  public final String readKey() {
    side = 0;
    return at.key != null ? at.key : takeString();
  }

  @Override
  public final long mark() {
    int place =
        (depth << DEPTH_SHIFT)
            | ((items & ITEM_MASK) << ITEM_SHIFT)
            | side
            | (at.index & FIELD_MASK);
    return ((long) place << 32) | pos;
  }

  @Override
  public final long endMark() {
    return mark() | ((long) AT_END << 32);
  }

  @Override
  final long brokenMark() {
    return (-1L << 32) | pos;
  }

  @Override
  public final void rewind(long mark) {
    int place = (int) (mark >>> 32);
    above[depth] = at;
    skipping = false;
    pos = (int) mark;
    depth = place >>> DEPTH_SHIFT;
    items = place >>> ITEM_SHIFT;
    side = place & AT_KEY;
    at = above[depth];
    if (((at.index ^ place) & FIELD_MASK) != 0) {
      at = at.previous;
    }
  }
}
