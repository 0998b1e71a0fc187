package dev.bytecodec.flink.serializer;

import java.io.IOException;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/**
 * Byte strings in Flink's views: a length of four bytes, which is -1 for null, and the bytes.
 * Before the length, a number below -1 may say which of a snapshot's forms the bytes are in.
 */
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
    return read(in.readInt(), in);
  }

  /** Reads the rest of a frame whose length has been read. */
  static byte @Nullable [] read(int length, DataInputView in) throws IOException {
    if (length == NULL) {
      return null;
    }
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }

  /** Marks the next frame with the index of its form. The first form needs no mark. */
  static void writeForm(int index, DataOutputView out) throws IOException {
    if (index > 0) {
      out.writeInt(NULL - index);
    }
  }

  /** Returns the index of the form that a frame's first number marks, which is 0 for a length. */
  static int formOf(int first) {
    return first < NULL ? NULL - first : 0;
  }

  /** Goes through an array, since not every view grows when it is given another view to copy. */
  static void copy(DataInputView in, DataOutputView out) throws IOException {
    write(read(in), out);
  }
}
