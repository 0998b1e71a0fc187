package dev.bytecodec.spi;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One value of the input, as an {@link Adapter} sees it.
 *
 * <p>A decoder stands for exactly one value, which one of its {@code read} methods or {@link #skip}
 * consumes. To read it again, to go on without reading it, or to use a decoder after its map,
 * sequence or adapter has moved on is an immediate {@link IllegalStateException}. A map or sequence
 * that is left with entries unread is reported as invalid, so nothing is dropped unseen.
 *
 * <p>Bad input is a {@link ReadFailure}, which an adapter normally lets pass. If it catches one, it
 * may read the value again in another way, or return without it.
 */
public interface Decoder {
  /** Returns the kind of the value without consuming it. */
  ValueKind peek();

  /** Consumes the value and returns true if it is null. Otherwise consumes nothing. */
  boolean tryNull();

  /** Reads true or false. */
  boolean readBoolean();

  /** Reads a whole number that fits an {@code int}. */
  int readInt();

  /** Reads a whole number that fits a {@code long}. */
  long readLong();

  /** Reads a number as the nearest {@code double}. */
  double readDouble();

  /** Reads a number exactly. */
  BigDecimal readBigDecimal();

  /** Reads text. */
  String readString();

  /** Reads bytes, in the format's own way. */
  byte[] readBytes();

  /**
   * Reads the value with the registry's codec of a class. For the adapter's own type that is the
   * adapter.
   */
  <T> T read(Class<T> type);

  /** Reads the value with the registry's codec of a generic type. */
  <T extends @Nullable Object> T read(TypeToken<T> type);

  /** Checks the value and passes over it. */
  void skip();

  /** Opens the value as a map. */
  MapAccess readMap();

  /** Opens the value as a sequence. */
  SeqAccess readSeq();

  /** Opens the value as a variant: a name alone, or a map with the name as its only key. */
  VariantAccess readVariant();

  /**
   * Returns the object of this class that the caller gave to {@code Codec.withState}.
   *
   * @throws IllegalStateException if there is none
   */
  <S> S state(Class<S> type);

  /**
   * Returns a failure to throw, saying that the value is not what was expected, as in "a name or a
   * list".
   */
  RuntimeException invalidType(String expected);

  /** Returns a failure to throw, saying why the value is not acceptable. */
  RuntimeException invalidValue(String reason);
}
