package dev.bytecodec.avro.wire;

import dev.bytecodec.Codec;
import dev.bytecodec.spi.WireReader;
import org.jspecify.annotations.Nullable;

/**
 * Lets a codec decode from a reader that is made elsewhere, as that of a record in a file is. A
 * codec takes only bytes, so it is given an array that its format knows by identity, and the format
 * then takes the reader from the calling thread before any other code runs.
 */
public final class Handover {
  private static final byte[] SIGNAL = {};
  private static final ThreadLocal<WireReader> NEXT = new ThreadLocal<>();

  private Handover() {}

  /** Decodes what a reader has, with a codec of an {@link AvroFormat}. */
  public static <T extends @Nullable Object> T decode(Codec<T> codec, WireReader reader) {
    NEXT.set(reader);
    try {
      return codec.decode(SIGNAL);
    } finally {
      NEXT.remove();
    }
  }

  static boolean isSignal(byte[] bytes) {
    return bytes == SIGNAL;
  }

  static WireReader take() {
    return NEXT.get();
  }
}
