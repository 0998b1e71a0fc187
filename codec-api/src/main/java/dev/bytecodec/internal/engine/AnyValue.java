package dev.bytecodec.internal.engine;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;

/** What {@code Value} and {@code Object} share when they read a value of any kind. */
public final class AnyValue {
  private AnyValue() {}

  /** Reads what looks like bytes, as do a format's own kinds of value, which no tree holds. */
  public static byte[] readBytes(WireReader in) {
    try {
      return in.readBytes();
    } catch (ReadFailure failure) {
      throw failure.reason() != ReadFailure.Reason.INVALID_TYPE
          ? failure
          : failure
              .expected("null, a boolean, a number, a string, bytes, an array or an object")
              .hint("a RawValue can hold it");
    }
  }
}
