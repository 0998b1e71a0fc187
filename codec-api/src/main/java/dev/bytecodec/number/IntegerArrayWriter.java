package dev.bytecodec.number;

/**
 * A writer that takes a whole array of integers, with the same output as the calls for each element
 * would give. Only the array as a whole may fail.
 */
public interface IntegerArrayWriter {
  /** Writes a sequence. */
  void writeInts(int[] values);

  /** Writes a sequence. */
  void writeLongs(long[] values);
}
