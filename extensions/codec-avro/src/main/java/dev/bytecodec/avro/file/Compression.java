package dev.bytecodec.avro.file;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.avro.file.DataFileConstants;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;

/**
 * Expands blocks with Apache Avro's codecs. It lends those only to its own reader, so each block is
 * handed to one as a file of its own.
 */
final class Compression {
  /** Snappy's densest element is three bytes for 64. */
  private static final int MAX_SNAPPY_RATIO = 22;

  private Compression() {}

  static ByteBuffer expand(String codec, byte[] block, long offset) {
    if (codec.equals(DataFileConstants.SNAPPY_CODEC)
        && snappyLength(block) > (long) MAX_SNAPPY_RATIO * block.length) {
      throw new ReadFailure(Reason.SYNTAX, offset)
          .summary("a snappy block declares more than its bytes can hold");
    }
    try (DataFileStream<Object> file =
        new DataFileStream<>(
            new ByteArrayInputStream(asFile(codec, block)), new GenericDatumReader<>())) {
      return file.nextBlock();
    } catch (IOException | RuntimeException | LinkageError e) {
      throw new ReadFailure(Reason.INVALID_VALUE, offset)
          .summary("a block cannot be expanded")
          .foundText(codec)
          .causedBy(e)
          .hint("snappy, zstandard and xz each need their library on the class path");
    }
  }

  /** Returns the length that a block starts with, for which Apache Avro makes room at once. */
  private static long snappyLength(byte[] block) {
    long length = 0;
    for (int i = 0; i < Math.min(block.length, 5) && (i == 0 || block[i - 1] < 0); i++) {
      length |= (block[i] & 0x7FL) << (7 * i);
    }
    return length;
  }

  private static byte[] asFile(String codec, byte[] block) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Encoder out = EncoderFactory.get().directBinaryEncoder(file, null);
    byte[] sync = new byte[DataFileConstants.SYNC_SIZE];
    out.writeFixed(DataFileConstants.MAGIC);
    out.setItemCount(2);
    out.writeString(DataFileConstants.SCHEMA);
    out.writeString("\"null\"");
    out.writeString(DataFileConstants.CODEC);
    out.writeString(codec);
    out.writeMapEnd();
    out.writeFixed(sync);
    out.writeLong(1);
    out.writeBytes(block);
    out.writeFixed(sync);
    return file.toByteArray();
  }
}
