package dev.bytecodec.avro.layout;

import dev.bytecodec.spi.ReadFailure;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One type in a layout. Its kind says which fields apply. A graph may have cycles, so it is filled
 * in after it is made, and does not change once it has a {@link Layout}.
 */
@SuppressWarnings("NullAway.Init") // Each kind sets the fields that it uses.
public final class Node {
  /** No type: every comparison of its kind fails. */
  public static final Node NONE = new Node(Kind.REFUSED);

  public final Kind kind;

  /** The full name of a named type, or of the record that a union or decimal is wrapped in. */
  public String name = "";

  public List<String> aliases = List.of();

  /** The place of an array's or map's items; in a record or union, that before any field. */
  public Field start;

  public List<Field> fields = List.of();

  /** The fields that a record reads from another writer, but does not write. */
  public List<Field> unwritten = List.of();

  /**
   * Whether this record only puts a tag around its last field, and is that field's type to Avro.
   */
  public boolean shell;

  public Node[] branches;
  public int nullIndex = -1;
  public int absentIndex = -1;

  /** The first branch that has a value, with its index. Any type but a union is its own. */
  public Node present = this;

  public int presentIndex;

  /** How the branches of a union are told apart, if they are variants. */
  public @Nullable Sealed sealed;

  /** Whether this is the union that holds any value. */
  public boolean any;

  /** The constants of an enum as generated code names them, and as Avro does. */
  public List<String> keys = List.of();

  public List<String> symbols = List.of();

  /** The index of each constant of an enum under each of its names. */
  public Map<String, Integer> indexes = Map.of();

  /** Whether the names of an enum match in any case. */
  public boolean ignoresCase;

  /** The index of the constant for unknown symbols, or -1. */
  public int other = -1;

  /** What a {@link Kind#TIME} counts, or a long that generated code counts by itself. */
  public @Nullable Time time;

  /** Whether the user chose the unit, so that a bare number can be taken to be in it. */
  public boolean unitIsStated;

  /** Whether a string holds a UUID. */
  public boolean uuid;

  /** The bytes of a fixed, or -1 for a decimal that has its length before it. */
  public int size = -1;

  public int precision;
  public int scale;

  /** The string, long or boolean that a {@link Kind#TAG} is. */
  public Object tag;

  /** Makes the failure of a {@link Kind#REFUSED} at a mark. */
  public LongFunction<ReadFailure> refusal;

  /** What a {@link Kind#REFUSED} is skipped as. Without it, that is all of the input. */
  public @Nullable Node skipped;

  /** Whether a value takes no bytes. */
  public boolean empty;

  /** How many records and values without bytes one value always brings, itself included. */
  public int freeValues = -1;

  /** The fewest bytes that a value takes. */
  int leastBytes;

  /** The length of the longest of the {@link #keys}, once it is known. */
  int longestKey = -1;

  /** About how many bytes of the heap a value takes; see {@link Weights}. */
  public int footprint;

  /** The part of the footprint that is out of proportion to the value's bytes. */
  public int excess;

  /** Whether a record or enum is read with its names as data, as in a {@code Value}. */
  public boolean untyped;

  /** The footprint of the fields that the type has, and the writer's record lacks. */
  public long defaults;

  /** The bytes of each item of an array that is read as one of primitives, or 0. */
  public int primitiveSize;

  public Node(Kind kind) {
    this.kind = kind;
  }

  /** Returns an array or map. */
  public static Node container(Kind kind, Node items) {
    Node node = new Node(kind);
    node.start = Field.holding(node, items);
    return node;
  }

  /** Returns the constant tag of a variant. */
  public static Node tag(Object tag) {
    Node node = new Node(Kind.TAG);
    node.tag = tag;
    return node;
  }

  /** Returns a time that is counted in a unit. */
  public static Node time(Time time) {
    Node node = new Node(Kind.TIME);
    node.time = time;
    return node;
  }

  /** Returns a value that is a problem to read. */
  public static Node refused(@Nullable Node skipped, LongFunction<ReadFailure> refusal) {
    Node node = new Node(Kind.REFUSED);
    node.skipped = skipped;
    node.refusal = refusal;
    return node;
  }

  /** Returns a record with its fields. */
  public static Node record(List<Field> fields) {
    return new Node(Kind.RECORD).withFields(fields);
  }

  /** Returns a union with its branches. */
  public static Node union(List<Node> branches) {
    return new Node(Kind.UNION).withBranches(branches);
  }

  /** Gives a record its fields, and returns it. */
  public Node withFields(List<Field> all) {
    fields = List.copyOf(all);
    start = Field.chain(this, fields);
    return this;
  }

  /** Gives a union its branches, and returns it. */
  public Node withBranches(List<Node> all) {
    branches = all.toArray(new Node[0]);
    start = Field.holding(this, NONE);
    present = NONE;
    for (int i = branches.length - 1; i >= 0; i--) {
      if (branches[i].kind == Kind.NULL) {
        nullIndex = i;
      } else if (branches[i].kind == Kind.ABSENT) {
        absentIndex = i;
      } else {
        present = branches[i];
        presentIndex = i;
      }
    }
    return this;
  }

  /** Returns whether this is a record, however it is seen. */
  public boolean hasFields() {
    return kind == Kind.RECORD || kind == Kind.TUPLE;
  }

  /** Returns whether Avro sees this union or decimal as the one field of a named record. */
  public boolean isWrapped() {
    return !name.isEmpty() && (kind == Kind.UNION || kind == Kind.BIG_DECIMAL);
  }

  /** Returns the type that Avro sees: for a shell its content, and else this one. */
  public Node core() {
    return shell ? fields.get(fields.size() - 1).type : this;
  }

  /** Returns the fields that Avro sees. */
  public List<Field> storedFields() {
    return fields.stream().filter(field -> !field.isTag()).toList();
  }

  /** Returns the types directly inside this one. */
  public List<Node> parts() {
    return switch (kind) {
      case ARRAY, MAP -> List.of(start.type);
      case UNION -> List.of(branches);
      case REFUSED -> skipped == null ? List.of() : List.of(skipped);
      default -> fields.stream().map(field -> field.type).toList();
    };
  }
}
