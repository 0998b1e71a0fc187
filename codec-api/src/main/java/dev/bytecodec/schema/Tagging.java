package dev.bytecodec.schema;

/** How the input says which variant of a union it is. */
public interface Tagging {
  /** Where the tag stands. */
  enum Style {
    /** It is the key of the content. */
    EXTERNAL,
    /** It is a field among those of the variant. */
    INTERNAL,
    /** It is a field beside the content. Unless flattened, the two may also be a sequence. */
    ADJACENT,
    /** There is none. */
    UNTAGGED
  }

  /** Returns where the tag stands. */
  Style style();

  /** Returns the key of an internal or adjacent tag, and else the empty string. */
  String tagKey();

  /** Returns the key of the content beside an adjacent tag, and else the empty string. */
  String contentKey();

  /** Returns what a tag is: a string, an integer or a boolean. */
  WireType tagType();

  /** Returns whether the union shares its object with other fields. */
  boolean isFlattened();
}
