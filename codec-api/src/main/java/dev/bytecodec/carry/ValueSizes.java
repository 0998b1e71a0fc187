package dev.bytecodec.carry;

/**
 * A reader whose marks do not count bytes, so that the difference between two marks is not the size
 * of a value.
 */
public interface ValueSizes {
  /** Returns about how long the key or value at a mark would be with all its parts spelled out. */
  long sizeAt(long mark);
}
