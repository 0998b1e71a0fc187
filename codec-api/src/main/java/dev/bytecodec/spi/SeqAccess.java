package dev.bytecodec.spi;

/**
 * The elements of a sequence, one after another.
 *
 * <pre>{@code
 * while (seq.hasNext()) {
 *   sum += seq.next().readLong();
 * }
 * }</pre>
 */
public interface SeqAccess {
  /**
   * Returns whether an element follows. It may be asked more than once.
   *
   * @throws IllegalStateException if the last element was not consumed
   */
  boolean hasNext();

  /** Returns the next element. Past the end, it fails the sequence as too short. */
  Decoder next();
}
