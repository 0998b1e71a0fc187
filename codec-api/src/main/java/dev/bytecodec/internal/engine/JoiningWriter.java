package dev.bytecodec.internal.engine;

import dev.bytecodec.spi.Name;

/**
 * A writer that can take several calls as one. Each method writes what those calls would, and may
 * fail only as the first of them would.
 */
public interface JoiningWriter {
  /** Writes a sequence. */
  void writeInts(int[] values);

  /** Writes a sequence. */
  void writeLongs(long[] values);

  /** Writes a sequence without elements. */
  void writeEmptySeq();

  /** Begins a map, and writes its first field's name. */
  void beginMapWith(Name first);
}
