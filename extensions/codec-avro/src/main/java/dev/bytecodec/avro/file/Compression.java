package dev.bytecodec.avro.file;

import dev.bytecodec.avro.read.Quotas;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.avro.file.DataFileConstants;

/** Expands the blocks of one file, and stops as soon as one grows beyond a limit. */
final class Compression {
  /** Apache Avro's own setting for the size of an expanded block, which has this default. */
  private static final String MAX_BLOCK_PROPERTY = "org.apache.avro.limits.decompress.maxLength";

  private static final long DEFAULT_MAX_BLOCK = Math.min(200L << 20, Quotas.HEAP / 4);

  /** The most that zstandard reaches. Only bzip2 goes beyond it, on megabytes of one byte. */
  private static final long MAX_RATIO = 32_768;

  /** Snappy's densest element is three bytes for 64. */
  private static final int MAX_SNAPPY_RATIO = 22;

  private static final int USUAL_RATIO = 8;

  private final String codec;
  private final FileInput file;
  private final long maxBlock = maxBlock();

  /** How many expanded bytes the file may still have. */
  private long allowance = maxBlock;

  Compression(String codec, FileInput file) {
    this.codec = codec;
    this.file = file;
  }

  private static long maxBlock() {
    long stated = Long.getLong(MAX_BLOCK_PROPERTY, 0);
    return stated > 0 ? Math.min(stated, Integer.MAX_VALUE) : DEFAULT_MAX_BLOCK;
  }

  /** Returns the content of the block that is at an offset in the file. */
  ByteBuffer expand(byte[] block, long offset) {
    allowance += MAX_RATIO * (block.length + (long) DataFileConstants.SYNC_SIZE);
    if (codec.equals(DataFileConstants.SNAPPY_CODEC)) {
      checkSnappy(block, offset);
    }
    ByteBuffer content;
    try (InputStream stream = Expanders.open(codec, block)) {
      content =
          stream == null ? Expanders.byApacheAvro(codec, block) : drain(stream, block, offset);
    } catch (ReadFailure failure) {
      throw failure;
    } catch (IOException | RuntimeException | LinkageError e) {
      throw Expanders.failure(codec, offset, e);
    }
    requireAllowed(content.remaining(), offset);
    allowance -= content.remaining();
    return content;
  }

  private ByteBuffer drain(InputStream stream, byte[] block, long offset) throws IOException {
    long most = Math.min(Math.min(maxBlock, allowance), file.maxBytes());
    byte[] bytes = new byte[(int) Math.min(USUAL_RATIO * (block.length + 1L), most)];
    int size = stream.readNBytes(bytes, 0, bytes.length);
    for (int next; size == bytes.length && (next = stream.read()) >= 0; ) {
      requireAllowed(size + 1L, offset);
      // The last two steps are taken as one, so that two large arrays are never alive together.
      bytes = Arrays.copyOf(bytes, (int) (4L * size > most ? most : 2L * size));
      bytes[size++] = (byte) next;
      size += stream.readNBytes(bytes, size, bytes.length - size);
    }
    return ByteBuffer.wrap(bytes, 0, size);
  }

  private void requireAllowed(long size, long offset) {
    file.requireSmall(size, offset);
    if (size > maxBlock || size > allowance) {
      throw new ReadFailure(Reason.LIMIT_EXCEEDED, offset)
          .summary(
              size > maxBlock
                  ? "a block expands beyond the limit of " + maxBlock + " bytes"
                  : "the file expands beyond the limit of " + MAX_RATIO + " times its size")
          .hint("raise the system property " + MAX_BLOCK_PROPERTY + " to read it");
    }
  }

  /** A snappy block starts with its length, for which Apache Avro makes room at once. */
  private void checkSnappy(byte[] block, long offset) {
    long length = 0;
    for (int i = 0; i < Math.min(block.length, 5) && (i == 0 || block[i - 1] < 0); i++) {
      length |= (block[i] & 0x7FL) << (7 * i);
    }
    if (length > (long) MAX_SNAPPY_RATIO * block.length) {
      throw new ReadFailure(Reason.SYNTAX, offset)
          .summary("a snappy block declares more than its bytes can hold");
    }
    requireAllowed(length, offset);
  }
}
