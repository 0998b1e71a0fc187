package dev.bytecodec.internal.json.write;

import dev.bytecodec.carry.Attachments;
import dev.bytecodec.internal.bytes.Scratch;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.json.name.ConstantBytes;
import dev.bytecodec.internal.json.name.JsonName;
import dev.bytecodec.internal.number.FloatPrinter;
import dev.bytecodec.internal.number.IntegerPrinter;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Writes JSON's values and brackets. What stands between them is left to the two layouts. */
public abstract sealed class JsonWriter extends WireWriter
    permits CompactJsonWriter, PrettyJsonWriter {
  private static final int NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;
  private static final long TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
  private static final long FALSE = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;

  final Scratch scratch;

  byte[] buf;
  int pos;
  int levelsLeft;
  private int maxDepth;

  private boolean closed;

  /** All ones once the document has had a negative int, and else zero. */
  private int hadMinus;

  JsonWriter(Scratch scratch, Bounds bounds) {
    this.scratch = scratch;
    begin(bounds);
  }

  /** Starts on a document, when new or closed. */
  final void begin(Bounds bounds) {
    buf = scratch.bytes();
    pos = 0;
    maxDepth = bounds.maxDepth();
    levelsLeft = maxDepth;
    hadMinus = 0;
    closed = false;
  }

  final boolean isClosed() {
    return closed;
  }

  /** Returns a new writer, which is compact without an indent. */
  public static WireWriter open(Bounds bounds, @Nullable String indent) {
    Scratch held = Scratch.acquire();
    return indent == null
        ? new CompactJsonWriter(held, bounds)
        : new PrettyJsonWriter(held, bounds, indent);
  }

  /** Returns the buffer, with room for so many bytes after {@link #pos}. */
  final byte[] room(int bytes) {
    byte[] current = buf;
    return pos <= current.length - bytes ? current : grow(bytes);
  }

  private byte[] grow(int bytes) {
    buf = scratch.growBytes(buf, pos, bytes);
    return buf;
  }

  /** Returns working memory with any content. */
  final char[] chars() {
    return scratch.chars();
  }

  final void put(char ascii) {
    room(1)[pos++] = (byte) ascii;
  }

  final void put(ConstantBytes literal) {
    pos = literal.writeTo(room(literal.room()), pos);
  }

  final void put(byte[] bytes) {
    System.arraycopy(bytes, 0, room(bytes.length), pos, bytes.length);
    pos += bytes.length;
  }

  @Override
  public final void writeNull() {
    Words.putInt(room(4), pos, NULL);
    pos += 4;
  }

  @Override
  public final void writeBoolean(boolean value) {
    Words.putLong(room(8), pos, value ? TRUE : FALSE);
    pos += value ? 4 : 5;
  }

  @Override
  public final void writeInt(int value) {
    byte[] bytes = room(IntegerPrinter.MAX_LENGTH);
    int at = pos;
    long magnitude = value;
    if ((value | hadMinus) < 0) {
      // Where there are minus signs at all, a branch on each would often be guessed wrong.
      hadMinus = -1;
      bytes[at] = '-';
      at += value >>> 31;
      magnitude = Math.abs(magnitude);
    }
    pos = IntegerPrinter.print(magnitude, bytes, at);
  }

  @Override
  public final void writeLong(long value) {
    pos = IntegerPrinter.print(value, room(IntegerPrinter.MAX_LENGTH), pos);
  }

  @Override
  public final void writeFloat(float value) {
    if (!Float.isFinite(value)) {
      throw notFinite(value);
    }
    pos = FloatPrinter.print(value, room(FloatPrinter.MAX_LENGTH), pos);
  }

  @Override
  public final void writeDouble(double value) {
    if (!Double.isFinite(value)) {
      throw notFinite(value);
    }
    pos = FloatPrinter.print(value, room(FloatPrinter.MAX_LENGTH), pos);
  }

  private static WriteFailure notFinite(double value) {
    return new WriteFailure("JSON cannot hold " + value);
  }

  @Override
  public final void writeBigInteger(BigInteger value) {
    put(value.toString().getBytes(StandardCharsets.ISO_8859_1));
  }

  @Override
  public final void writeBigDecimal(BigDecimal value) {
    put(value.toString().getBytes(StandardCharsets.ISO_8859_1));
  }

  @Override
  public final boolean tryWriteRaw(Slice value) {
    int length = value.to() - value.from();
    System.arraycopy(value.bytes(), value.from(), room(length), pos, length);
    pos += length;
    return true;
  }

  @Override
  public final void writeString(String value) {
    StringCopier.write(this, value);
  }

  @Override
  public final void writeBytes(byte[] value) {
    put('"');
    put(Base64.getEncoder().encode(value));
    put('"');
  }

  @Override
  public final <T> void writeText(TextForm<T> form, T value) {
    byte[] bytes = room(TextForm.MAX_ASCII_LENGTH + 2);
    int end = form.printAscii(value, bytes, pos + 1);
    if (end < 0) {
      writeString(form.print(value));
      return;
    }
    bytes[pos] = '"';
    bytes[end] = '"';
    pos = end + 1;
  }

  @Override
  public final void writeName(Name name) {
    put(((JsonName) name).value());
  }

  @Override
  public final void beginSeq(int size) {
    open('[');
  }

  @Override
  public final void beginMap(int size) {
    open('{');
  }

  private void open(char bracket) {
    requireLevel();
    levelsLeft--;
    put(bracket);
  }

  /** Fails unless one more level may be opened. */
  final void requireLevel() {
    if (levelsLeft <= 0) {
      throw WriteFailure.tooDeep(maxDepth);
    }
  }

  final int maxDepth() {
    return maxDepth;
  }

  @Override
  public final void endSeq(int count) {
    closeLevel(']', count);
  }

  @Override
  public final void endMap(int count) {
    closeLevel('}', count);
  }

  /** Closes an array or object, given how many elements or entries it has. */
  abstract void closeLevel(char bracket, int count);

  /** Writes what stands between a key and its value. */
  abstract void endKey();

  @Override
  public final void writeKey(String key, int index) {
    beginElement(index);
    writeString(key);
    endKey();
  }

  @Override
  public final <T> void writeKeyAs(TextForm<T> form, T key, int index) {
    beginElement(index);
    writeText(form, key);
    endKey();
  }

  /** Ends a line, after a whole value. */
  public final void endLine() {
    put('\n');
  }

  /** Drops the output from the given size on. Writing goes on from there. */
  public final void cutTo(int size) {
    pos = size;
  }

  @Override
  public final int finish() {
    return pos;
  }

  @Override
  public final byte[] buffer() {
    return buf;
  }

  @Override
  public final void close() {
    if (!closed) {
      // A kept writer must hold on to neither a large buffer nor the caller's state.
      buf = scratch.bytes();
      Attachments.setCallerState(this, null);
      closed = true;
      scratch.release();
    }
  }
}
