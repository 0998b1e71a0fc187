package dev.bytecodec.bytebuddy.shape;

/** What an object with fields is on the wire. */
public enum Form {
  /** A map from names to fields. */
  MAP,
  /** A sequence of fields. */
  TUPLE,
  /** Null, for an object without fields. */
  NULL,
  /**
   * The first field as a name: alone, or as the one key of a map whose value is the second field.
   * No struct has this form, but a variant with its tag may.
   */
  EXTERNAL
}
