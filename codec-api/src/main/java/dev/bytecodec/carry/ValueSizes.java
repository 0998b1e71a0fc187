package dev.bytecodec.carry;

/** A reader whose marks do not count bytes, so that two of them do not give a value's size. */
public interface ValueSizes {
  /** Returns about how long the key or value at a mark would be with all its parts spelled out. */
  long sizeAt(long mark);
}
