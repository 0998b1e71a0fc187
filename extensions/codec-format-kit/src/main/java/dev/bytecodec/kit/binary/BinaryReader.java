package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.message.Expected;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The reader of a format in which each value starts with a head: a byte for its type, and a number
 * that is its value or size. It checks the input and the limits, converts numbers exactly, and
 * works out the places of failures.
 *
 * <p>A format describes its first bytes in a table of {@link Heads}, from which the common values
 * are read directly. It decodes all others in {@code otherAt}, as {@link Item}s. The methods that
 * take an index consume nothing, and fail at the start of the value that is being read.
 *
 * <p>Make the subclass public and final: generated code calls it, and its class identifies the
 * format.
 */
public abstract class BinaryReader extends BinaryCursor {

  /**
   * Makes a reader of a range of bytes.
   *
   * @param heads a table of {@link Heads}, which is not copied and must not change
   */
  protected BinaryReader(int[] heads, byte[] bytes, int from, int to, Bounds bounds) {
    super(heads, bytes, from, to, bounds);
  }

  @Override
  public final ValueKind peek() {
    return switch (Heads.type(headAt(pos))) {
      case Heads.UNSIGNED, Heads.SIGNED, Heads.NEGATED -> ValueKind.INTEGER;
      case Heads.FLOAT -> ValueKind.DECIMAL;
      case Heads.NULL -> ValueKind.NULL;
      case Heads.BOOLEAN -> ValueKind.BOOLEAN;
      case Heads.TEXT -> ValueKind.STRING;
      case Heads.BYTES -> ValueKind.BYTES;
      case Heads.SEQUENCE -> ValueKind.SEQUENCE;
      case Heads.MAP -> ValueKind.MAP;
      default -> item().kind().seenAs;
    };
  }

  /** Consumes the next item, which has to be of a kind. */
  private Object take(Item.Kind kind, String expected) {
    Item item = item();
    if (item.kind() != kind) {
      throw wrongType(expected);
    }
    pos = item.end();
    return item.value();
  }

  @Override
  public final boolean tryNull() {
    int type = Heads.type(headAt(pos));
    if (type == Heads.NULL) {
      pos++;
      return true;
    }
    return type == Heads.OTHER && tryOtherNull();
  }

  private boolean tryOtherNull() {
    Item item = item();
    if (item.kind() == Item.Kind.NULL) {
      pos = item.end();
    }
    return item.kind() == Item.Kind.NULL;
  }

  @Override
  public final boolean readBoolean() {
    int head = headAt(pos);
    if (Heads.type(head) != Heads.BOOLEAN) {
      return (Boolean) take(Item.Kind.BOOLEAN, Expected.A_BOOLEAN);
    }
    pos++;
    return Heads.immediate(head) != 0;
  }

  @Override
  public final byte readByte() {
    return (byte) BinaryNumbers.readInteger(this, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  @Override
  public final short readShort() {
    return (short) BinaryNumbers.readInteger(this, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  @Override
  public final int readInt() {
    return (int) BinaryNumbers.readInteger(this, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  @Override
  public final long readLong() {
    return BinaryNumbers.readInteger(this, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @Override
  public final float readFloat() {
    return (float) BinaryNumbers.readFloating(this, Float.BYTES);
  }

  @Override
  public final double readDouble() {
    return BinaryNumbers.readFloating(this, Double.BYTES);
  }

  @Override
  public final BigInteger readBigInteger() {
    return BinaryNumbers.readBigInteger(this);
  }

  @Override
  public final BigDecimal readBigDecimal() {
    return BinaryNumbers.readBigDecimal(this);
  }

  @Override
  public final Number readNumber() {
    Item item = BinaryNumbers.number(this, Expected.A_NUMBER);
    pos = item.end();
    return (Number) item.value();
  }

  @Override
  public final String readNumberText() {
    Item item = BinaryNumbers.number(this, Expected.A_NUMBER);
    pos = item.end();
    return String.valueOf(item.text());
  }

  @Override
  public final String readString() {
    return BinaryTexts.readString(this, false);
  }

  @Override
  public final @Nullable Slice tryBorrowString() {
    Item item = item();
    if (item.kind() != Item.Kind.TEXT) {
      return null;
    }
    pos = item.end();
    return (Slice) item.value();
  }

  @Override
  public final Slice sliceSince(long mark) {
    return new Slice(buf, (int) mark, pos);
  }

  @Override
  public final byte[] readBytes() {
    Slice bytes = (Slice) take(Item.Kind.BYTES, "a byte string");
    return Arrays.copyOfRange(bytes.bytes(), bytes.from(), bytes.to());
  }

  @Override
  public final <T> T readText(TextForm<T> form) {
    return BinaryTexts.read(this, form);
  }

  @Override
  public final int findName(NameTable names) {
    return BinaryTexts.find(this, (BinaryNameTable) names, false);
  }

  @Override
  public final String readKey() {
    return BinaryTexts.readString(this, true);
  }

  @Override
  public final String readKeyLabel() {
    Item key = item();
    skipValue();
    return BinaryTexts.label(key);
  }

  @Override
  public final void skipKey() {
    skipValue();
  }

  @Override
  public final <T> T readKeyAs(TextForm<T> form) {
    return BinaryTexts.readKey(this, form);
  }

  @Override
  public final int findKey(NameTable names) {
    return BinaryTexts.find(this, (BinaryNameTable) names, true);
  }
}
