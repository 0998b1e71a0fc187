package dev.bytecodec.avro;

import dev.bytecodec.Codec;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.avro.file.Records;
import dev.bytecodec.avro.wire.AvroFormat;
import dev.bytecodec.avro.wire.Bare;
import dev.bytecodec.avro.wire.Framing;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.avro.file.CodecFactory;
import org.jspecify.annotations.Nullable;

/**
 * Avro's container files, which hold a schema and any number of records.
 *
 * <pre>{@code
 * try (AvroFileWriter<Order> file = AvroFiles.writer(codec, Files.newOutputStream(path))) {
 *   orders.forEach(file::write);
 * }
 * try (Stream<Order> all = AvroFiles.read(codec, Files.newInputStream(path))) {
 *   all.forEach(this::ship);
 * }
 * }</pre>
 *
 * <p>A stream that fails is an {@link UncheckedIOException}.
 */
public final class AvroFiles {
  private AvroFiles() {}

  /**
   * Returns the records of a file, with its schema resolved against the codec's type. They are read
   * as they are asked for, a block at a time. Closing the result closes the input.
   *
   * <p>A bad record or a broken or cut-off file is a {@link DecodeException} when it is reached,
   * and ends the reading. A record's paths start with its number, as in {@code $[7].sku}. Offsets
   * are those in the file; in a compressed one, that of the block. {@link Limits#maxStreamBytes}
   * bounds the header and each block. What a compressed file may stand for is bounded too, by its
   * own size and that of the heap.
   *
   * @throws IllegalArgumentException if the codec has none of the formats of {@link Avro}
   */
  public static <T extends @Nullable Object> Stream<T> read(Codec<T> codec, InputStream input) {
    Objects.requireNonNull(input, "input");
    return StreamSupport.stream(new Records<>(codec, input), false)
        .onClose(
            () -> {
              try {
                input.close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  /** As {@link #writer(Codec, OutputStream, CodecFactory)}, without compression. */
  public static <T extends @Nullable Object> AvroFileWriter<T> writer(
      Codec<T> codec, OutputStream output) {
    return writer(codec, output, CodecFactory.nullCodec());
  }

  /**
   * Starts a file with the schema of the codec's type. Closing the result closes the output.
   *
   * @param compression such as {@code CodecFactory.deflateCodec(6)}
   * @throws IllegalArgumentException if the codec's format is not {@link Avro#format()}
   */
  public static <T extends @Nullable Object> AvroFileWriter<T> writer(
      Codec<T> codec, OutputStream output, CodecFactory compression) {
    Objects.requireNonNull(output, "output");
    // Apache Avro has null for snappy if its library is missing.
    Objects.requireNonNull(compression, "compression; is its library on the class path?");
    Framing framing = AvroFormat.framingOf(codec);
    if (!(framing instanceof Bare bare && bare.writes())) {
      throw new IllegalArgumentException("a file is written with a codec of Avro.format()");
    }
    return new AvroFileWriter<>(codec, framing.own().schema(), output, compression);
  }
}
