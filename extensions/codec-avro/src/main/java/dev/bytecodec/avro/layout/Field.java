package dev.bytecodec.avro.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place where a value stands: a field of a record, the items of an array or map, or the root. */
public final class Field {
  /** What follows the last field. No key leads to it, and nothing fits it. */
  public static final Field END = new Field("", null, Node.NONE);

  /** The fallback of a field that has none. */
  public static final Object NO_DEFAULT = new Object();

  public final Node type;

  /** Its name to Avro, which is empty for a tag. */
  public final String name;

  /** Its name to generated code. That is interned, if generated code may know it. */
  public final @Nullable String key;

  /** The key if the field is always there, so that a reader need only compare it. */
  public @Nullable String guess;

  /** The other keys that it is read under. */
  public List<String> aliases = List.of();

  /** Its default as plain data, or {@link #NO_DEFAULT}. */
  public @Nullable Object fallback = NO_DEFAULT;

  /** Whether generated code must not see it. */
  public boolean hidden;

  /** Whether the type has no such field, so that it is skipped. */
  public boolean unknown;

  /** Whether its key names a variant. */
  public boolean selects;

  public Node owner = Node.NONE;
  public Field next = this;
  public Field previous = this;
  public int index;

  /** Whether its record ends after it. */
  public boolean last;

  /** Whether it is the items of an array or map. */
  public boolean repeats;

  public Field(String name, @Nullable String key, Node type) {
    this.name = name;
    this.key = key;
    this.type = type;
  }

  /** Returns the field that shows a tag under a key. */
  public static Field tag(String key, Object tag) {
    return new Field("", key.intern(), Node.tag(tag));
  }

  /** Returns a place without a name. */
  public static Field holding(Node owner, Node type) {
    Field place = new Field("", null, type);
    place.owner = owner;
    place.next = END;
    place.repeats = owner.kind == Kind.ARRAY || owner.kind == Kind.MAP;
    return place;
  }

  /** Links the fields of a record, and returns the place before the first. */
  static Field chain(Node owner, List<Field> fields) {
    Field start = holding(owner, Node.NONE);
    Field before = start;
    int index = 0;
    for (Field field : fields) {
      field.owner = owner;
      field.index = index++;
      field.guess = field.hidden || field.type.absentIndex >= 0 ? null : field.key;
      field.previous = before;
      field.next = END;
      before.next = field;
      before = field;
    }
    before.last = true;
    return start;
  }

  /** Returns whether this field shows a tag, and is none of Avro's. */
  public boolean isTag() {
    return type.kind == Kind.TAG && name.isEmpty();
  }
}
