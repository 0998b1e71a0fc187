package dev.bytecodec.tck;

/**
 * A way in which a format differs throughout the {@link Contract}. A format names those that apply
 * to it when it makes its {@link Wire}, and the cases then expect the behaviour described here.
 */
public enum Departure {
  /** NaN and the infinities cannot be written. */
  NO_NAN,
  /** Bytes are base64, so a tree has them as a string. */
  BYTES_ARE_TEXT,
  /** A string may hold half of a surrogate pair. */
  HOLDS_HALF_PAIRS,
  /** A document is a map, so a {@link Subject} of another type stands under a key. */
  MAP_AT_ROOT,
  /** Nothing marks the end of a document, so one that is cut off may be another, or malformed. */
  OPEN_ENDED,
  /** A raw value is not a span of the input: it has the same content, spelled anew. */
  RAW_IS_RESPELLED,
  /** The encoding of the whole input is checked first, and a fault in it is the only problem. */
  ENCODING_COMES_FIRST,
  /** The places of problems are not in the order that they have in JSON. */
  PROBLEMS_IN_OWN_ORDER
}
