package dev.bytecodec;

import org.jspecify.annotations.Nullable;

/**
 * One line of a stream, with what it decoded to. It is immutable, as far as the value is.
 *
 * @param <T> the type of the value
 * @see Codec#tryDecodeLines
 */
public final class Line<T extends @Nullable Object> {
  private final long number;
  private final byte[] bytes;
  private final Result<T> result;

  Line(long number, byte[] bytes, Result<T> result) {
    this.number = number;
    this.bytes = bytes;
    this.result = result;
  }

  /** Returns the number of the line, from 1. Blank lines count. */
  public long number() {
    return number;
  }

  /**
   * Returns a copy of the line as it came, without its end. That of a stream in UTF-16 or UTF-32 is
   * in UTF-8, and one that is longer than {@link Limits#maxStreamBytes()} is cut there.
   */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns the value, or all that is wrong with the line. Problems are placed in the stream. */
  public Result<T> result() {
    return result;
  }

  @Override
  public String toString() {
    return "Line " + number + ": " + result;
  }
}
