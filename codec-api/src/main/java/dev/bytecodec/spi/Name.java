package dev.bytecodec.spi;

/**
 * The name of a field or constant in the form that one {@link Format} compares and writes fastest.
 * It is given only to the readers and writers of the format that prepared it.
 */
public interface Name {
  /**
   * Returns what {@link WireReader#peekKeyHint} and {@link WireReader#nextKeyHint} return for a key
   * of this name. Names may share a hint. If {@link WireReader#hintedKeyIs} relies on what a hint
   * has checked, no name may have the hint that the reader gives where that check fails.
   */
  default int hint() {
    return 0;
  }
}
