package dev.bytecodec.avro.write;

import dev.bytecodec.avro.layout.AvroKey;
import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Sealed;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.WriteFailure;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Follows the caller through a layout. Fields in their order, and a variant whose tag comes first,
 * are written as they come. Any other sequence or map is collected on a {@link Tape}, and written
 * when it is whole.
 */
abstract class Stepper extends Output {
  private static final int FIRST_LEVELS = 8;

  /** The place of the next value. On a tape it is {@link Field#END}, which nothing fits. */
  Field at;

  private final int maxDepth;
  private int depth;
  private Field[] above = new Field[FIRST_LEVELS];

  /** For each open array or map: the count that its block says, above the index of that count. */
  private long[] heads = new long[FIRST_LEVELS];

  private @Nullable Tape tape;

  Stepper(Field root, int maxDepth) {
    this.at = root;
    this.maxDepth = maxDepth;
  }

  /** Returns the type of the next value if it is of a kind, having written any union's index. */
  final @Nullable Node enter(Kind kind) {
    Node type = at.type;
    if (type.kind == kind) {
      return type;
    }
    if (type.present.kind != kind) {
      return null;
    }
    putLong(type.presentIndex);
    return type.present;
  }

  /** Writes any scalar, at any place. */
  final void writeOther(@Nullable Object value) {
    Node union = depth == 0 ? Node.NONE : above[depth - 1].type;
    if (tape != null) {
      tape.add(value);
    } else if (union.sealed == null || at != union.sealed.tagPlace) {
      Trees.write(this, at.type, value);
    } else if (!enterVariant(union, union.sealed.byTag.get(value))) {
      startTape(union, true).key(union.sealed.tagging.tagKey()).add(value);
    }
  }

  private void push(Field place) {
    if (depth == maxDepth) {
      throw WriteFailure.tooDeep(maxDepth);
    }
    if (depth == above.length) {
      above = Arrays.copyOf(above, 2 * depth);
      heads = Arrays.copyOf(heads, 2 * depth);
    }
    above[depth++] = at;
    at = place;
  }

  @Override
  public final void beginMap(int size) {
    Node type = at.type;
    if (type.kind == Kind.RECORD) {
      push(type.start);
    } else {
      begin(Kind.RECORD, Kind.MAP, size);
    }
  }

  @Override
  public final void beginSeq(int size) {
    begin(Kind.TUPLE, Kind.ARRAY, size);
  }

  private void begin(Kind fixed, Kind repeated, int size) {
    Node type = at.type;
    Node entered;
    if (type.sealed != null && fixed == Kind.RECORD) {
      push(type.start);
    } else if ((entered = enter(repeated)) != null) {
      int said = Math.max(size, 0);
      push(entered.start);
      heads[depth - 1] = ((long) said << 32) | position();
      putLong(said);
    } else if ((entered = enter(fixed)) != null) {
      push(entered.start);
    } else {
      beginTaped(type, fixed == Kind.RECORD);
    }
  }

  private void beginTaped(Node type, boolean map) {
    push(Field.END);
    if (tape == null) {
      startTape(type, map);
    } else {
      tape.open(map);
    }
  }

  /** Collects the sequence or map that is open, of which nothing is written yet. */
  private Tape startTape(Node type, boolean map) {
    at = Field.END;
    tape = new Tape(type, map);
    return tape;
  }

  @Override
  public final void beginElement(int index) {
    if (!at.repeats && tape == null) {
      if (at.last) {
        throw new WriteFailure("the Avro record " + at.owner.name + " has no more fields");
      }
      at = at.next;
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Both are interned.
  public final void writeField(Name name, int index) {
    String key = ((AvroKey) name).text();
    Field next = at.next;
    if (next.key == key) {
      at = next;
    } else {
      writeOtherField(key);
    }
  }

  private void writeOtherField(String key) {
    Node owner = at.owner;
    if (tape != null) {
      tape.key(key);
    } else if (at.repeats) {
      putString(key);
    } else if (owner.sealed != null) {
      chooseBy(key, owner, owner.sealed);
    } else {
      omitUpTo(key);
    }
  }

  private void chooseBy(String key, Node union, Sealed sealed) {
    if (!sealed.isExternal() && key.equals(sealed.tagging.tagKey())) {
      at = sealed.tagPlace;
    } else if (!sealed.isExternal() || !enterVariant(union, sealed.byTag.get(key))) {
      startTape(union, true).key(key);
    }
  }

  /** Goes to the first field of a variant, if its tag is that field or that field's key. */
  private boolean enterVariant(Node union, @Nullable Node variant) {
    if (variant == null || variant.kind != Kind.RECORD) {
      return false;
    }
    Field first = variant.start.next;
    if (!first.isTag() && !first.selects) {
      return false;
    }
    putLong(Branches.indexOf(union, variant));
    at = first;
    return true;
  }

  private void omitUpTo(String key) {
    Field wanted = at.next;
    while (!key.equals(wanted.key)) {
      if (wanted == Field.END) {
        throw Trees.noSuchField(at.owner, key);
      }
      wanted = wanted.next;
    }
    for (at = at.next; at != wanted; at = at.next) {
      Trees.omit(this, at);
    }
  }

  /** Keys that are not constants come from a tree or an adapter, in any order. */
  @Override
  public final void writeKey(String key, int index) {
    if (index == 0 && tape == null && !at.repeats) {
      startTape(at.owner, true);
    }
    writeOtherField(key);
  }

  @Override
  public final void endMap(int count) {
    if (!at.last) {
      endOther(count);
    }
    at = above[--depth];
  }

  @Override
  public final void endSeq(int count) {
    endMap(count);
  }

  private void endOther(int count) {
    if (at.repeats) {
      long head = heads[depth - 1];
      Node item = at.owner.kind == Kind.MAP ? at.owner : at.type;
      endBlock(item, (int) head, (int) (head >>> 32), count);
    } else if (tape == null && at.owner.hasFields()) {
      for (Field left = at.next; left != Field.END; left = left.next) {
        Trees.omit(this, left);
      }
    } else {
      endTaped(tape == null ? startTape(at.owner, true) : tape);
    }
  }

  private void endTaped(Tape whole) {
    if (whole.close()) {
      tape = null;
      Trees.write(this, whole.type, whole.tree);
    }
  }
}
