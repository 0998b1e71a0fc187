package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.bytes.Scratch;
import dev.bytecodec.spi.WireReader;
import org.jspecify.annotations.Nullable;

/**
 * A reader of bytes that decodes text in a buffer from the library's pool. It borrows the buffer
 * for its first string that needs one, and gives it back on {@link #close}.
 */
public abstract class BufferReader extends WireReader {
  private @Nullable Scratch scratch;

  /** Makes a reader that has borrowed nothing. */
  protected BufferReader() {}

  /**
   * Returns the text of a range of UTF-8, or null if it is malformed. For ASCII, {@link
   * Utf8Text#ascii} is faster.
   */
  protected final @Nullable String decodeUtf8(byte[] bytes, int from, int to) {
    Scratch held = scratch;
    if (held == null) {
      held = Scratch.acquire();
      scratch = held;
    }
    return Utf8Text.decode(bytes, from, to, held);
  }

  @Override
  public final void close() {
    if (scratch != null) {
      scratch.release();
      scratch = null;
    }
  }
}
