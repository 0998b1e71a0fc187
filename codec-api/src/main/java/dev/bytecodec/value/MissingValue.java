package dev.bytecodec.value;

/**
 * What navigation gives where there is nothing. It is never part of a tree, and cannot be encoded.
 */
public enum MissingValue implements Value {
  /** The only one. */
  INSTANCE;

  @Override
  public String toString() {
    return "<missing>";
  }
}
