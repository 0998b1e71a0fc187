package dev.bytecodec.flink.serializer;

import java.io.IOException;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/** Byte strings in Flink's views: a length of four bytes, which is -1 for null, and the bytes. */
final class Frames {
  private static final int NULL = -1;

  private Frames() {}

  static void write(byte @Nullable [] bytes, DataOutputView out) throws IOException {
    out.writeInt(bytes == null ? NULL : bytes.length);
    if (bytes != null) {
      out.write(bytes);
    }
  }

  /** Returns a new array every time, since a decoded value may point into it. */
  static byte @Nullable [] read(DataInputView in) throws IOException {
    int length = in.readInt();
    if (length == NULL) {
      return null;
    }
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }

  /** Goes through an array, since not every view grows when it is given another view to copy. */
  static void copy(DataInputView in, DataOutputView out) throws IOException {
    write(read(in), out);
  }
}
