package dev.bytecodec.spi;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A cursor over one document, driven by generated code.
 *
 * <p>The caller keeps to the protocol, and the reader does not check that it does. The reader
 * checks the input: each method either consumes what it names or throws {@link ReadFailure}. After
 * a failure only {@link #rewind}, {@link #locate} and {@link #close} may be called. One thread uses
 * a reader.
 *
 * <pre>{@code
 * if (in.beginSeq()) {
 *   do { list.add(in.readInt()); } while (in.nextElement());
 * }
 * if (in.beginMap()) {
 *   do { map.put(in.readKey(), in.readInt()); } while (in.nextEntry());
 * }
 * }</pre>
 *
 * <p>A struct is a map whose keys are guessed with {@link #keyIs} and {@link #nextKeyIs}, and
 * looked up with {@link #findKey} when the guess fails. A number is read exactly or refused.
 */
public abstract class WireReader implements AutoCloseable {
  /** For subclasses. */
  protected WireReader() {}

  /** Returns the kind of the next value without consuming it. */
  public abstract ValueKind peek();

  /** Consumes the next value and returns true if it is null. Otherwise consumes nothing. */
  public abstract boolean tryNull();

  /** Reads true or false. */
  public abstract boolean readBoolean();

  /** Reads a whole number that fits a {@code byte}. */
  public abstract byte readByte();

  /** Reads a whole number that fits a {@code short}. */
  public abstract short readShort();

  /** Reads a whole number that fits an {@code int}. */
  public abstract int readInt();

  /** Reads a whole number that fits a {@code long}. */
  public abstract long readLong();

  /** Reads a number as the nearest {@code float}, and refuses one that is too large for it. */
  public abstract float readFloat();

  /** Reads a number as the nearest {@code double}, and refuses one that is too large for it. */
  public abstract double readDouble();

  /** Reads a whole number. */
  public abstract BigInteger readBigInteger();

  /** Reads a number with its scale. */
  public abstract BigDecimal readBigDecimal();

  /** Reads text. */
  public abstract String readString();

  /** Reads bytes into a new array. */
  public abstract byte[] readBytes();

  /** Reads a value in the given form. */
  public abstract <T> T readText(TextForm<T> form);

  /** Reads text and returns its index in the table, or {@link NameTable#UNKNOWN}. */
  public abstract int findName(NameTable names);

  /** Consumes one value of any kind, checking it as if it were read. */
  public abstract void skipValue();

  /** Opens a sequence. Returns true if an element follows, or closes it and returns false. */
  public abstract boolean beginSeq();

  /**
   * After an element: returns true if another follows, or closes the sequence and returns false.
   */
  public abstract boolean nextElement();

  /** Opens a map. Returns true if a key follows, or closes it and returns false. */
  public abstract boolean beginMap();

  /** After a value: returns true if a key follows, or closes the map and returns false. */
  public abstract boolean nextEntry();

  /** Reads a key as text. */
  public abstract String readKey();

  /** Reads a key in the given form. */
  public abstract <T> T readKeyAs(TextForm<T> form);

  /** Reads a key and returns its index in the table, or {@link NameTable#UNKNOWN}. */
  public abstract int findKey(NameTable names);

  /**
   * Guesses the first key of a map. Returns true only if it is this name, and has then consumed it.
   * False consumes nothing and proves nothing: a reader may give up on any spelling of the name.
   */
  public boolean keyIs(Name name) {
    return false;
  }

  /**
   * After a value: as {@link #nextEntry} and {@link #keyIs} in one step that does all or nothing.
   */
  public boolean nextKeyIs(Name name) {
    return false;
  }

  /** Returns the place of the next value or key, in a form that only this reader understands. */
  public abstract long mark();

  /**
   * Returns the place where the sequence or map that was just closed ends, to report a failure at.
   */
  public abstract long endMark();

  /** Goes to a place that {@link #mark} returned, so that what follows can be read again. */
  public abstract void rewind(long mark);

  /** Checks that nothing follows the value that was read. */
  public abstract void finish();

  /**
   * Returns a failure saying that the next value is not of the expected type. It may throw a
   * failure instead, if that value is malformed.
   *
   * @param expected completes "expected …"
   */
  public abstract ReadFailure wrongType(String expected);

  /**
   * Works out where a mark is. The path of a key or of an end mark is that of its map or sequence.
   * It is called only after a failure, and may take time in proportion to the input.
   */
  public abstract Location locate(long mark);

  /** Gives back any scratch memory. It does not fail. */
  @Override
  public void close() {}
}
