package dev.bytecodec.spi;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The place of one value in the output, as an {@link Adapter} sees it.
 *
 * <p>An encoder takes exactly one value. To write a second, to go on without writing one, or to use
 * an encoder after its map, sequence or adapter has moved on is an immediate {@link
 * IllegalStateException}. A map or sequence ends by itself, when what holds it moves on.
 */
public interface Encoder {
  /** Writes null. */
  void writeNull();

  /** Writes true or false. */
  void writeBoolean(boolean value);

  /** Writes a whole number. */
  void writeLong(long value);

  /** Writes a {@code double}. */
  void writeDouble(double value);

  /** Writes a number exactly. */
  void writeBigDecimal(BigDecimal value);

  /** Writes text, which is also how a variant without content is written. */
  void writeString(String value);

  /** Writes bytes, in the format's own way. */
  void writeBytes(byte[] value);

  /** Writes a value with the registry's codec of a class. */
  <T> void write(Class<T> type, T value);

  /** Writes a value with the registry's codec of a generic type. */
  <T extends @Nullable Object> void write(TypeToken<T> type, T value);

  /** Starts a map. */
  Entries writeMap();

  /** Starts a sequence. */
  Elements writeSeq();

  /** Starts a variant with content, and returns the place of that content. */
  default Encoder writeVariant(String name) {
    return writeMap().key(name);
  }

  /**
   * Returns the object of this class that the caller gave to {@code Codec.withState}.
   *
   * @throws IllegalStateException if there is none
   */
  <S> S state(Class<S> type);

  /** A map that is being written. */
  interface Entries {
    /** Writes a key, and returns the place of its value. */
    Encoder key(String key);
  }

  /** A sequence that is being written. */
  interface Elements {
    /** Returns the place of the next element. */
    Encoder next();
  }
}
