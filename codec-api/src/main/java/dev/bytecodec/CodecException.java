package dev.bytecodec;

import org.jspecify.annotations.Nullable;

/** The parent of everything that ByteCodec throws for a bad type, a bad input or a bad value. */
public abstract class CodecException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CodecException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
