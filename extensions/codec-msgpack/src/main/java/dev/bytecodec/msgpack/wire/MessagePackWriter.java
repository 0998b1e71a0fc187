package dev.bytecodec.msgpack.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bytecodec.kit.binary.BinaryWriter;
import dev.bytecodec.kit.binary.Heads;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.TextForm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;

/** Writes MessagePack's heads and scalars. */
public final class MessagePackWriter extends BinaryWriter {
  private static final int MAX_FIXEXT = 16;

  MessagePackWriter(Bounds bounds) {
    super(bounds);
  }

  @Override
  protected int putHead(int type, int size, byte[] bytes, int at) {
    return Codes.putHead(type, size, bytes, at);
  }

  @Override
  public void writeNull() {
    put(Codes.NIL);
  }

  @Override
  public void writeBoolean(boolean value) {
    put(value ? Codes.TRUE : Codes.FALSE);
  }

  @Override
  public void writeLong(long value) {
    if (value >= Codes.MIN_FIXINT && value < Codes.FIXMAP) {
      put((int) value);
      return;
    }
    // A negative number needs the bits of its complement, and one more for the sign.
    int log = Heads.widthLog(value < 0 ? ~value << 1 : value);
    put((value < 0 ? Codes.INT_8 : Codes.UINT_8) + log, value, 1 << log);
  }

  @Override
  public void writeFloat(float value) {
    put(Codes.FLOAT_32, Float.floatToRawIntBits(value), Float.BYTES);
  }

  @Override
  public void writeDouble(double value) {
    put(Codes.FLOAT_64, Double.doubleToRawLongBits(value), Double.BYTES);
  }

  @Override
  public void writeBigInteger(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      writeLong(value.longValue());
    } else if (value.bitLength() == Long.SIZE && value.signum() > 0) {
      put(Codes.UINT_8 + 3, value.longValue(), Long.BYTES);
    } else {
      writeDecimal(value.toString());
    }
  }

  @Override
  public void writeBigDecimal(BigDecimal value) {
    writeDecimal(value.toString());
  }

  private void writeDecimal(String number) {
    beginExtension(number.length());
    put(Codes.DECIMAL);
    put(number.getBytes(ISO_8859_1), 0, number.length());
  }

  /** Writes all that stands before the type of an extension. */
  private void beginExtension(int length) {
    if (length <= MAX_FIXEXT && Integer.bitCount(length) == 1) {
      put(Codes.FIXEXT_1 + Integer.numberOfTrailingZeros(length));
    } else {
      int log = Heads.widthLog(length);
      put(Codes.EXT_8 + log, length, 1 << log);
    }
  }

  @Override
  protected void writeInstant(Instant value, TextForm<Instant> form) {
    long seconds = value.getEpochSecond();
    long nanos = value.getNano();
    if (seconds >>> Codes.SECONDS_BITS == 0) {
      long both = (nanos << Codes.SECONDS_BITS) | seconds;
      int width = both >>> 32 == 0 ? 4 : 8;
      beginExtension(width);
      put(Codes.TIMESTAMP, both, width);
    } else {
      beginExtension(12);
      put(Codes.TIMESTAMP, nanos, 4);
      put((int) (seconds >> 56), seconds, 7);
    }
  }
}
