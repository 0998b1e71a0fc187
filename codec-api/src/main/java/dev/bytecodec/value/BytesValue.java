package dev.bytecodec.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A byte string of a binary format. JSON writes it as base64, which it reads back as a {@link
 * StringValue}.
 */
public final class BytesValue implements Value {
  final byte[] bytes;

  BytesValue(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns a copy of the bytes. */
  public byte[] toByteArray() {
    return bytes.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BytesValue that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return ValueTrees.toJson(this);
  }
}
