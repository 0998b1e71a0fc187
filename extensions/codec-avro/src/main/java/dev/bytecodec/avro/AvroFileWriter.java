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
 * time. A stream that fails is an {@link UncheckedIOException}.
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
  private long emptyRecords;
  private boolean closed;

  AvroFileWriter(Codec<T> codec, Schema schema, OutputStream output, CodecFactory compression) {
    this.codec = codec;
    run(() -> file.setCodec(compression).create(schema, output));
  }

  /**
   * Adds a record.
   *
   * @throws EncodeException if it cannot be written; the file is then as it was
   * @throws IllegalStateException if the file is closed
   */
  public void write(T value) {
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
    if (!closed) {
      try {
        run(file::close);
      } finally {
        closed = true;
      }
    }
  }

  private void run(Step step) {
    if (closed) {
      throw new IllegalStateException("the file is closed");
    }
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
