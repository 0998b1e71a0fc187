package dev.bytecodec.avro.file;

import dev.bytecodec.avro.read.Quotas;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.avro.file.DataFileConstants;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.SingleXZInputStream;

/**
 * The library behind each compression. Apache Avro expands a block whole before its size can be
 * seen, so where a block does not declare its size, the library that Avro uses is read as a stream.
 */
final class Expanders {
  private Expanders() {}

  /** Returns the content of a block as a stream, or null if it is left to Apache Avro. */
  static @Nullable InputStream open(String codec, byte[] block) throws IOException {
    InputStream stored = new ByteArrayInputStream(block);
    return switch (codec) {
      case DataFileConstants.DEFLATE_CODEC -> new Deflated(stored);
      case DataFileConstants.BZIP2_CODEC -> new BZip2CompressorInputStream(stored);
      case DataFileConstants.ZSTANDARD_CODEC -> new ZstdCompressorInputStream(stored);
      case DataFileConstants.XZ_CODEC -> Xz.open(stored);
      default -> null;
    };
  }

  /** Apache Avro lends its codecs only to its own reader, so the block goes to one as a file. */
  static ByteBuffer byApacheAvro(String codec, byte[] block) throws IOException {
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
    try (DataFileStream<Object> in =
        new DataFileStream<>(
            new ByteArrayInputStream(file.toByteArray()), new GenericDatumReader<>())) {
      return in.nextBlock();
    }
  }

  /** Returns the failure for what a library threw. */
  static ReadFailure failure(String codec, long offset, Throwable cause) {
    if (codec.equals(DataFileConstants.XZ_CODEC)
        && cause instanceof IOException
        && Xz.isOverLimit(cause)) {
      return new ReadFailure(Reason.LIMIT_EXCEEDED, offset)
          .summary("an xz block needs a dictionary beyond the limit of a third of the heap")
          .hint("raise -Xmx to read it");
    }
    return new ReadFailure(Reason.INVALID_VALUE, offset)
        .summary("a block cannot be expanded")
        .foundText(codec)
        .causedBy(cause)
        .hint("snappy, zstandard and xz each need their library on the class path");
  }

  /** Deflate without a header. As in Apache Avro, the data may stop without a last block. */
  private static final class Deflated extends InflaterInputStream {
    private static final int BUFFER_SIZE = 4096;

    Deflated(InputStream stored) {
      super(stored, new Inflater(true), BUFFER_SIZE);
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
      try {
        return super.read(target, from, length);
      } catch (EOFException noLastBlock) {
        return -1;
      }
    }

    @Override
    public void close() {
      inf.end();
    }
  }

  /** A class of its own, so that the optional library is loaded only for a file that needs it. */
  private static final class Xz {
    private static final int MAX_KIB = (int) (Quotas.HEAP / 3 / 1024);

    /** Each block declares a dictionary of megabytes, which the cache saves making again. */
    static InputStream open(InputStream stored) throws IOException {
      return new SingleXZInputStream(stored, MAX_KIB, BasicArrayCache.getInstance());
    }

    static boolean isOverLimit(Throwable cause) {
      return cause instanceof MemoryLimitException;
    }
  }
}
