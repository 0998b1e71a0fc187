package dev.bytecodec.internal.json.stream;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import org.jspecify.annotations.Nullable;

/** Decodes the values that a {@link Splitter} finds. */
public interface ValueDecoder {
  /** Stands in place of a value, since that may be null. */
  Object NONE = new Object();

  /**
   * Reads the first value of a reader and closes it. Returns {@link #NONE} if the value is refused.
   */
  @Nullable Object tryRead(WireReader in);

  /** Reads the only value of a reader and closes it, or throws what users are to see. */
  @Nullable Object read(WireReader in);

  /** Returns what users are to see of a failure in a reader, and closes that. */
  RuntimeException refusal(ReadFailure failure, WireReader in);
}
