package dev.bytecodec.kit.binary;

import dev.bytecodec.kit.NumberConversions;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.WriteFailure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;

/**
 * The writer of a format that a {@link BinaryReader} reads. It writes strings, bytes, keys,
 * sequences and maps, and checks the depth. A format gives the heads of those, and writes null,
 * booleans, numbers and instants. A key that is a number, boolean or instant is written as that,
 * and not as text.
 *
 * <p>Every length is written, in its shortest form. Where it is not known beforehand, or turns out
 * to be another, the head is written again, and the content moved if that head is longer or
 * shorter.
 *
 * <p>Make the subclass public and final, since generated code calls it.
 */
public abstract class BinaryWriter extends BufferWriter {
  private static final int FIRST_LEVELS = 8;

  private final int maxDepth;

  private int depth;

  /** For each open level: the size that its head says, above the index of that head. */
  private long[] levels = new long[FIRST_LEVELS];

  /** Makes an empty writer. */
  protected BinaryWriter(Bounds bounds) {
    this.maxDepth = bounds.maxDepth();
  }

  /**
   * Writes a head where {@link Heads#MAX_LENGTH} bytes may be overwritten, and returns the index
   * after it.
   *
   * @param type {@link Heads#TEXT}, {@link Heads#BYTES}, {@link Heads#SEQUENCE} or {@link
   *     Heads#MAP}
   */
  protected abstract int putHead(int type, int size, byte[] bytes, int at);

  /** Writes an instant without loss. The form is its ISO 8601 text. */
  protected abstract void writeInstant(Instant value, TextForm<Instant> form);

  /** Writes one byte, and then the low 1 to 8 bytes of an argument. */
  protected final void put(int first, long argument, int width) {
    pos = Heads.put(first, argument, width, room(Heads.MAX_LENGTH), pos);
  }

  /** Writes the shortest head of a type that {@link #putHead} takes. */
  protected final void writeHead(int type, int size) {
    pos = putHead(type, size, room(Heads.MAX_LENGTH), pos);
  }

  /** Replaces the head at an index, which said another size. */
  private void correctHead(int type, int at, int said, int size) {
    // The free bytes after the content serve to lay each head out and measure it.
    byte[] bytes = room(3 * Heads.MAX_LENGTH);
    int spare = pos + Heads.MAX_LENGTH;
    int before = putHead(type, said, bytes, spare) - spare;
    int after = putHead(type, size, bytes, spare) - spare;
    if (after != before) {
      System.arraycopy(bytes, at + before, bytes, at + after, pos - at - before);
      pos += after - before;
    }
    for (int i = 0; i < after; i++) {
      bytes[at + i] = bytes[spare + i];
    }
  }

  @Override
  public final void writeInt(int value) {
    writeLong(value);
  }

  /**
   * Writes a decimal as a double if that prints with the same digits, since every reader of the
   * format knows doubles.
   */
  @Override
  @SuppressWarnings("BigDecimalEquals") // The scale has to be kept too.
  public final void writeNumber(Number value) {
    if (value instanceof BigDecimal exact) {
      double nearest = exact.doubleValue();
      if (Double.isFinite(nearest) && NumberConversions.decimalOf(nearest).equals(exact)) {
        writeDouble(nearest);
        return;
      }
    }
    super.writeNumber(value);
  }

  @Override
  public final boolean tryWriteRaw(Slice value) {
    put(value.bytes(), value.from(), value.to());
    return true;
  }

  @Override
  public final void writeString(String value) {
    int length = value.length();
    byte[] bytes = room((long) length + Heads.MAX_LENGTH);
    int from = putHead(Heads.TEXT, length, bytes, pos);
    if (Utf8Text.copyAscii(value, bytes, from)) {
      pos = from + length;
    } else {
      writeBeyondAscii(value);
    }
  }

  /**
   * The size of the UTF-8 is not known yet, so the head is written for a guess and then corrected.
   * The text has to move only if the true head has another length.
   */
  private void writeBeyondAscii(String value) {
    byte[] bytes = room(Utf8Encoder.room(value) + Heads.MAX_LENGTH);
    int head = pos;
    int guess = 2 * value.length();
    int from = putHead(Heads.TEXT, guess, bytes, head);
    pos = Utf8Encoder.encode(value, bytes, from);
    correctHead(Heads.TEXT, head, guess, pos - from);
  }

  @Override
  public final void writeBytes(byte[] value) {
    writeHead(Heads.BYTES, value.length);
    put(value, 0, value.length);
  }

  @Override
  @SuppressWarnings("unchecked") // The form's type has been compared.
  public final <T> void writeText(TextForm<T> form, T value) {
    if (form.type() == Instant.class && form.acceptsNumbers()) {
      writeInstant((Instant) value, (TextForm<Instant>) form);
    } else {
      writeSpelled(form, value);
    }
  }

  /** Writes a value as the text of its form. */
  protected final <T> void writeSpelled(TextForm<T> form, T value) {
    byte[] bytes = room(2 * Heads.MAX_LENGTH + 2 * TextForm.MAX_ASCII_LENGTH);
    // Printed out of the way of the head, which is not known before the text is.
    int from = pos + Heads.MAX_LENGTH;
    int end = form.printAscii(value, bytes, from);
    if (end < 0) {
      writeString(form.print(value));
    } else {
      writeHead(Heads.TEXT, end - from);
      put(bytes, from, end);
    }
  }

  @Override
  public final void writeName(Name name) {
    BinaryName item = (BinaryName) name;
    pos = item.writeTo(room(item.length() + 8L), pos);
  }

  @Override
  public final void beginSeq(int size) {
    begin(Heads.SEQUENCE, size);
  }

  @Override
  public final void beginMap(int size) {
    begin(Heads.MAP, size);
  }

  private void begin(int type, int size) {
    if (depth == maxDepth) {
      throw WriteFailure.tooDeep(maxDepth);
    }
    if (depth == levels.length) {
      levels = Arrays.copyOf(levels, 2 * depth);
    }
    int said = Math.max(size, 0);
    levels[depth++] = ((long) said << 32) | pos;
    writeHead(type, said);
  }

  @Override
  public final void endSeq(int count) {
    end(Heads.SEQUENCE, count);
  }

  @Override
  public final void endMap(int count) {
    end(Heads.MAP, count);
  }

  private void end(int type, int count) {
    long level = levels[--depth];
    int said = (int) (level >>> 32);
    if (said != count) {
      correctHead(type, (int) level, said, count);
    }
  }

  @Override
  public final void beginElement(int index) {}

  @Override
  public final void writeField(Name name, int index) {
    writeName(name);
  }

  @Override
  public final void writeKey(String key, int index) {
    writeString(key);
  }

  @Override
  public final <T> void writeKeyAs(TextForm<T> form, T key, int index) {
    if (key instanceof Boolean flag) {
      writeBoolean(flag);
    } else if (key instanceof Float single) {
      writeFloat(single);
    } else if (key instanceof Double || key instanceof BigInteger || key instanceof BigDecimal) {
      super.writeNumber((Number) key);
    } else if (key instanceof Number whole) {
      writeLong(whole.longValue());
    } else {
      writeText(form, key);
    }
  }
}
