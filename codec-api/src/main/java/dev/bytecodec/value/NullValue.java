package dev.bytecodec.value;

/** The null of a document. */
public enum NullValue implements Value {
  /** The only one. */
  INSTANCE;

  @Override
  public String toString() {
    return "null";
  }
}
