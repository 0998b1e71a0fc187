package dev.bytecodec;

import dev.bytecodec.carry.Budget;
import dev.bytecodec.spi.WireReader;
import org.jspecify.annotations.Nullable;

/**
 * For authors of formats: decodes from readers that are made outside the codec, such as one for
 * each record of a container file.
 *
 * <p>Some {@link Limits} bound the work for a whole input in proportion to its size. All the values
 * of one series count as one input, so a file gains nothing by having many records. One thread uses
 * a series, and gives it up after a {@link DecodeException}.
 *
 * @param <T> the type of the values
 */
public final class SeriesDecoder<T extends @Nullable Object> {
  private final Runner runner;
  private @Nullable Budget spent;

  /** Starts a series of values that a codec decodes. */
  public SeriesDecoder(Codec<T> codec) {
    this.runner = codec.runner;
  }

  /**
   * Decodes the next value, and closes its reader.
   *
   * @param reader a new reader of the codec's format, at the start of one whole document
   * @param inputSize how many bytes the input has had so far, with those of this value
   * @throws DecodeException with the first problem
   * @throws IllegalArgumentException if the reader is of another format, or the size is negative
   */
  public T decode(WireReader reader, long inputSize) {
    if (!runner.format.readerClass().isInstance(reader)) {
      throw new IllegalArgumentException(
          reader.getClass().getName() + " is not a reader of " + runner.format.name());
    }
    if (inputSize < 0) {
      throw new IllegalArgumentException("inputSize is negative: " + inputSize);
    }
    Budget.handOn(spent, reader, inputSize);
    T value = runner.decode(reader);
    spent = Budget.spentBy(reader);
    return value;
  }
}
