package dev.bytecodec.cbor.wire;

import dev.bytecodec.kit.binary.BinaryWriter;
import dev.bytecodec.kit.binary.Heads;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.TextForm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;

/** Writes CBOR's heads and scalars. */
public final class CborWriter extends BinaryWriter {
  /** The starts of the years 0 and 10000, between which RFC 3339 has text for a time. */
  private static final long FIRST_TEXT_SECOND = -62_167_219_200L;

  private static final long END_TEXT_SECOND = 253_402_300_800L;

  CborWriter(Bounds bounds) {
    super(bounds);
  }

  @Override
  protected int putHead(int type, int size, byte[] bytes, int at) {
    int major =
        switch (type) {
          case Heads.TEXT -> Codes.TEXT;
          case Heads.BYTES -> Codes.BYTES;
          case Heads.SEQUENCE -> Codes.ARRAY;
          default -> Codes.MAP;
        };
    return Codes.putHead(major, size, bytes, at);
  }

  private void writeArgument(int major, long argument) {
    moveTo(Codes.putHead(major, argument, room(Heads.MAX_LENGTH), position()));
  }

  @Override
  public void writeNull() {
    put(Codes.NULL);
  }

  @Override
  public void writeBoolean(boolean value) {
    put(value ? Codes.TRUE : Codes.FALSE);
  }

  @Override
  public void writeLong(long value) {
    // All ones for a negative number, which then flip it to -1 - value and set its major type.
    long sign = value >> 63;
    writeArgument((int) sign & Codes.NEGATIVE, value ^ sign);
  }

  @Override
  public void writeFloat(float value) {
    put(Codes.SINGLE, Float.floatToRawIntBits(value), Float.BYTES);
  }

  @Override
  public void writeDouble(double value) {
    put(Codes.DOUBLE, Double.doubleToRawLongBits(value), Double.BYTES);
  }

  @Override
  public void writeBigInteger(BigInteger value) {
    boolean negative = value.signum() < 0;
    BigInteger magnitude = negative ? value.not() : value;
    if (magnitude.bitLength() <= Long.SIZE) {
      writeArgument(negative ? Codes.NEGATIVE : Codes.UNSIGNED, magnitude.longValue());
      return;
    }
    byte[] bytes = magnitude.toByteArray();
    int from = bytes[0] == 0 ? 1 : 0;
    writeArgument(Codes.TAG, negative ? Tags.NEGATIVE_BIGNUM : Tags.BIGNUM);
    writeHead(Heads.BYTES, bytes.length - from);
    put(bytes, from, bytes.length);
  }

  @Override
  public void writeBigDecimal(BigDecimal value) {
    writeArgument(Codes.TAG, Tags.DECIMAL_FRACTION);
    writeHead(Heads.SEQUENCE, 2);
    writeLong(-(long) value.scale());
    writeBigInteger(value.unscaledValue());
  }

  @Override
  protected void writeInstant(Instant value, TextForm<Instant> form) {
    long seconds = value.getEpochSecond();
    int nanos = value.getNano();
    if (nanos == 0) {
      writeArgument(Codes.TAG, Tags.EPOCH_TIME);
      writeLong(seconds);
    } else if (seconds >= FIRST_TEXT_SECOND && seconds < END_TEXT_SECOND) {
      writeArgument(Codes.TAG, Tags.TIME_TEXT);
      writeSpelled(form, value);
    } else {
      writeArgument(Codes.TAG, Tags.EXTENDED_TIME);
      writeHead(Heads.MAP, 2);
      writeLong(Tags.SECONDS_KEY);
      writeLong(seconds);
      writeLong(-Tags.NANO_DIGITS);
      writeLong(nanos);
    }
  }
}
