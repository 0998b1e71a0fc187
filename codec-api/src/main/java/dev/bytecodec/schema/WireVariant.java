package dev.bytecodec.schema;

import dev.bytecodec.value.Value;
import java.util.List;

/** One variant of a union, or one constant of an enum. */
public interface WireVariant {
  /** How a variant is chosen. */
  enum Role {
    /** By one of its tags. */
    TAGGED,
    /** By any tag of the right kind that no other variant has. */
    OTHER,
    /** By trying it, when no tag chooses another. */
    TRIED,
    /** By the lack of all keys of an optional, flattened union. It is no class of the user's. */
    ABSENT
  }

  /** Returns the Java name of its class or constant, which is empty for {@link Role#ABSENT}. */
  String name();

  /** Returns how it is chosen. */
  Role role();

  /** Returns the strings, integers or booleans that name it. The first is the one written. */
  List<Value> tags();

  /** Returns whether it is also chosen for an object without the tag. */
  boolean isDefault();

  /**
   * Returns the type of the whole value when this variant is chosen: with its tag, and with the
   * fields around a flattened union. For an external tag that is not flattened, it is a struct
   * whose one field is the content; where that field is not required, the tag may stand alone.
   */
  WireType type();
}
