package dev.bytecodec.spi;

/** The limits that a reader or writer enforces, as {@code dev.bytecodec.Limits} documents them. */
public interface Bounds {
  /** Returns how many sequences and maps may be open at once. */
  int maxDepth();

  /** Returns how many characters the text of one number may have. */
  int maxNumberLength();

  /** Returns how far from zero the decimal exponent of a big number may be. */
  int maxExponent();
}
