package dev.bytecodec.avro.file;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The numbers and bytes that frame a file. Apache Avro's own reader takes a file that is cut off
 * for a whole one, and makes room for whatever size a block declares; this one does neither. The
 * mark of a failure is its offset in the file.
 */
final class FileInput {
  private final InputStream in;
  private final int maxBytes;
  private long offset;

  FileInput(InputStream in, int maxBytes) {
    this.in = new BufferedInputStream(in);
    this.maxBytes = maxBytes;
  }

  long offset() {
    return offset;
  }

  int maxBytes() {
    return maxBytes;
  }

  boolean isAtEnd() throws IOException {
    in.mark(1);
    boolean end = in.read() < 0;
    in.reset();
    return end;
  }

  long readLong() throws IOException {
    long start = offset;
    long bits = 0;
    for (int shift = 0; ; shift += 7) {
      long next = read(1)[0];
      if (shift == 63 && (next & ~1) != 0) {
        throw new ReadFailure(Reason.SYNTAX, start).summary("a number has more than 64 bits");
      }
      bits |= (next & 0x7F) << shift;
      if (next >= 0) {
        return (bits >>> 1) ^ -(bits & 1);
      }
    }
  }

  /** Reads a length and so many bytes. Memory grows with the bytes that arrive. */
  byte[] readBytes() throws IOException {
    long start = offset;
    long length = readLong();
    if (length < 0) {
      throw new ReadFailure(Reason.SYNTAX, start).summary("a length is negative");
    }
    requireSmall(length, start);
    return read((int) length);
  }

  byte[] read(int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new ReadFailure(Reason.END_OF_INPUT, offset).summary("the file ends too early");
    }
    offset += length;
    return bytes;
  }

  void requireSmall(long length, long start) {
    if (length > maxBytes) {
      throw new ReadFailure(Reason.LIMIT_EXCEEDED, start)
          .summary("a block or the header is longer than " + maxBytes + " bytes")
          .hint("raise Limits.withMaxStreamBytes to read it");
    }
  }
}
