package dev.bytecodec.avro;

import dev.bytecodec.Codec;
import dev.bytecodec.EncodeException;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes the records of one container file, from {@link AvroFiles#writer}. One thread uses it at a
 * time.
 *
 * <p>A stream that fails is an {@link UncheckedIOException}. It is then unknown how much of a block
 * the stream took, so every later call fails too, and nothing more is written. {@link #close} still
 * closes the stream. The records before the last {@link #flush} that succeeded can be read.
 *
 * @param <T> the type of the records
 */
public final class AvroFileWriter<T extends @Nullable Object> implements Closeable, Flushable {
  /** Records without bytes never fill a block, and a reader takes only so many in one. */
  private static final int MAX_EMPTY_RECORDS = 16;

  private interface Step {
    void run() throws IOException;
  }

  private final Codec<T> codec;
  private final DataFileWriter<Object> file = new DataFileWriter<>(new GenericDatumWriter<>());
  private final OutputStream output;
  private @Nullable Throwable failure;
  private long emptyRecords;
  private boolean closed;

  AvroFileWriter(Codec<T> codec, Schema schema, OutputStream output, CodecFactory compression) {
    this.codec = codec;
    this.output = output;
    run(() -> file.setCodec(compression).create(schema, output));
  }

  /**
   * Adds a record.
   *
   * @throws EncodeException if it cannot be written; the file is then as it was
   * @throws IllegalStateException if the file is closed
   */
  public void write(T value) {
    requireSound();
    byte[] record = codec.encode(value);
    run(() -> file.appendEncoded(ByteBuffer.wrap(record)));
    if (record.length == 0 && ++emptyRecords % MAX_EMPTY_RECORDS == 0) {
      run(file::sync);
    }
  }

  /** Ends the current block and flushes the output, which then holds a whole file. */
  @Override
  public void flush() {
    run(file::flush);
  }

  /** Ends the file and closes the output. A second call does nothing. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    // Apache Avro's writer would write the rest of its buffer after a failure, so it is left alone.
    try (output) {
      run(file::flush);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      closed = true;
    }
  }

  private void run(Step step) {
    requireSound();
    try {
      step.run();
    } catch (IOException e) {
      failure = e;
      throw new UncheckedIOException(e);
    } catch (RuntimeException | Error e) {
      failure = e;
      throw e;
    }
  }

  private void requireSound() {
    if (closed) {
      throw new IllegalStateException("the file is closed");
    }
    if (failure != null) {
      String message = "the file is incomplete, since an earlier write to its stream failed";
      throw failure instanceof IOException cause
          ? new UncheckedIOException(message, cause)
          : new IllegalStateException(message, failure);
    }
  }
}
