package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.bytes.Scratch;
import dev.bytecodec.spi.WireWriter;

/**
 * A writer that collects its document in a growing array of bytes. The array comes from the
 * library's pool and goes back on {@link #close}, so a small document allocates no buffer.
 *
 * <p>A subclass asks for {@link #room}, writes into the array from {@link #position} on, and then
 * calls {@link #moveTo}. Any call that writes may replace the array.
 */
public abstract class BufferWriter extends WireWriter {
  private final Scratch scratch = Scratch.acquire();
  private byte[] buf = scratch.bytes();
  private boolean closed;
  int pos;

  /** Makes an empty writer. */
  protected BufferWriter() {}

  /** Returns the buffer, with room for so many bytes from {@link #position} on. */
  protected final byte[] room(long bytes) {
    if (bytes > buf.length - pos) {
      buf = scratch.growBytes(buf, pos, bytes);
    }
    return buf;
  }

  /** Returns the index that the next byte goes to. */
  public final int position() {
    return pos;
  }

  /** Goes on at an index, after bytes were written up to it. */
  protected final void moveTo(int end) {
    pos = end;
  }

  /** Writes one byte. */
  protected final void put(int first) {
    room(1)[pos++] = (byte) first;
  }

  /** Writes a range of bytes. */
  protected final void put(byte[] bytes, int from, int to) {
    System.arraycopy(bytes, from, room(to - from), pos, to - from);
    pos += to - from;
  }

  /**
   * Writes text as UTF-8, with no length before it. For ASCII, {@link Utf8Text#copyAscii} is
   * faster.
   *
   * @throws dev.bytecodec.spi.WriteFailure if it holds half of a surrogate pair
   */
  protected final void putUtf8(String text) {
    pos = Utf8Encoder.encode(text, room(Utf8Encoder.room(text)), pos);
  }

  @Override
  public final int finish() {
    return pos;
  }

  @Override
  public final byte[] buffer() {
    return buf;
  }

  @Override
  public final void close() {
    if (!closed) {
      closed = true;
      scratch.release();
    }
  }
}
