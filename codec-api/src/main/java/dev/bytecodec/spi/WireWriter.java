package dev.bytecodec.spi;

import dev.bytecodec.carry.Carrier;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Collects one document in memory, driven by generated code.
 *
 * <p>The caller keeps to the protocol, and the writer does not check that it does. A value that the
 * format cannot hold, or nesting past the limit, is a {@link WriteFailure}; only {@link #close} may
 * follow one. One thread uses a writer.
 *
 * <p>The caller counts the elements and entries, since the count is mostly a constant of its code:
 *
 * <pre>{@code
 * out.beginMap(2);
 * out.writeField(ID, 0);
 * out.writeInt(7);
 * out.writeField(TAGS, 1);
 * out.beginSeq(1);
 * out.beginElement(0);
 * out.writeString("new");
 * out.endSeq(1);
 * out.endMap(2);
 * }</pre>
 */
@SuppressWarnings("exports") // The superclass has no member that a subclass or caller can use.
public abstract class WireWriter extends Carrier implements AutoCloseable {
  /** The size given for a sequence or map whose size is not known before its end. */
  public static final int UNKNOWN_SIZE = -1;

  /** For subclasses. */
  protected WireWriter() {}

  /** Writes null. */
  public abstract void writeNull();

  /** Writes true or false. */
  public abstract void writeBoolean(boolean value);

  /** Writes a {@code byte}, {@code short} or {@code int}. */
  public abstract void writeInt(int value);

  /** Writes a {@code long}. */
  public abstract void writeLong(long value);

  /** Writes a {@code float} so that it reads back the same. */
  public abstract void writeFloat(float value);

  /** Writes a {@code double} so that it reads back the same. */
  public abstract void writeDouble(double value);

  /** Writes a whole number. */
  public abstract void writeBigInteger(BigInteger value);

  /** Writes a number with its scale. */
  public abstract void writeBigDecimal(BigDecimal value);

  /** Writes a number of one of the classes that {@link WireReader#readNumber} returns. */
  public void writeNumber(Number value) {
    if (value instanceof Long whole) {
      writeLong(whole);
    } else if (value instanceof Double binary) {
      writeDouble(binary);
    } else if (value instanceof BigInteger big) {
      writeBigInteger(big);
    } else {
      writeBigDecimal((BigDecimal) value);
    }
  }

  /**
   * Writes a value that a reader of this format lent, as it is. Returns false, writing nothing, if
   * it cannot.
   */
  public boolean tryWriteRaw(Slice value) {
    return false;
  }

  /** Writes text. */
  public abstract void writeString(String value);

  /** Writes bytes. */
  public abstract void writeBytes(byte[] value);

  /** Writes a value in the given form. */
  public abstract <T> void writeText(TextForm<T> form, T value);

  /** Writes a name as a value. */
  public abstract void writeName(Name name);

  /** Opens a sequence of the given size, or of {@link #UNKNOWN_SIZE}. */
  public abstract void beginSeq(int size);

  /** Announces the element with the given index, counted from 0. */
  public abstract void beginElement(int index);

  /** Closes a sequence that has the given number of elements, whatever size it was opened with. */
  public abstract void endSeq(int count);

  /** Opens a map of the given size, or of {@link #UNKNOWN_SIZE}. */
  public abstract void beginMap(int size);

  /** Writes a name as the key of the entry with the given index, counted from 0. */
  public abstract void writeField(Name name, int index);

  /** Writes text as the key of the entry with the given index. */
  public abstract void writeKey(String key, int index);

  /** Writes a value in the given form as the key of the entry with the given index. */
  public abstract <T> void writeKeyAs(TextForm<T> form, T key, int index);

  /** Closes a map that has the given number of entries, whatever size it was opened with. */
  public abstract void endMap(int count);

  /** Completes the document, and returns its size in bytes. */
  public abstract int finish();

  /** After {@link #finish}: returns an array that starts with the document, valid until closing. */
  public abstract byte[] buffer();

  /** Gives back any scratch memory. It does not fail. */
  @Override
  public void close() {}
}
