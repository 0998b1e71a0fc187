package dev.bytecodec;

import dev.bytecodec.internal.message.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * A value cannot be written: a forbidden null, a NaN in JSON, a cycle, or an accessor that threw.
 */
public final class EncodeException extends CodecException {
  private static final long serialVersionUID = 1L;

  private final String path;

  EncodeException(String message, String path, @Nullable Throwable cause) {
    super(Excerpts.shortenPath(path) + ": " + message, cause);
    this.path = path;
  }

  /** Returns the path of the value in the output, as in {@code $.items[2].sku}. */
  public String path() {
    return path;
  }
}
