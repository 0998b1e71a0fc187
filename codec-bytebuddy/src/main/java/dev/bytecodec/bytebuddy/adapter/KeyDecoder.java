package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.carry.CallerState;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.MapAccess;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.SeqAccess;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.VariantAccess;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A map key that has been read as an adapter's wire type, as that adapter sees it. */
final class KeyDecoder implements Decoder {
  private final WireKeys keys;
  private final Object key;
  private final long mark;
  private final @Nullable CallerState state;
  private boolean used;
  private boolean read;

  KeyDecoder(WireKeys keys, Object key, long mark, @Nullable CallerState state) {
    this.keys = keys;
    this.key = key;
    this.mark = mark;
    this.state = state;
  }

  void finish() {
    if (!used) {
      throw new IllegalStateException("the adapter went on without reading or skipping a key");
    }
    read = true;
  }

  private void requireUnread() {
    if (read) {
      throw new IllegalStateException("the adapter read a key twice");
    }
  }

  private <T> T scalar(Class<T> type) {
    keys.requireScalars();
    return type.cast(as(type));
  }

  private Object as(Class<?> type) {
    requireUnread();
    used = true;
    try {
      Object value = keys.toScalar(key, type);
      read = true;
      return value;
    } catch (IllegalStateException misuse) {
      throw misuse;
    } catch (RuntimeException e) {
      throw new ReadFailure(ReadFailure.Reason.INVALID_VALUE, mark)
          .summary("bad key")
          .expected("a key that fits " + type.getSimpleName())
          .foundText(key.toString())
          .causedBy(e);
    }
  }

  @Override
  public ValueKind peek() {
    requireUnread();
    return keys.kind();
  }

  @Override
  public boolean tryNull() {
    requireUnread();
    return false;
  }

  @Override
  public boolean readBoolean() {
    return scalar(Boolean.class);
  }

  @Override
  public int readInt() {
    return scalar(Integer.class);
  }

  @Override
  public long readLong() {
    return scalar(Long.class);
  }

  @Override
  public double readDouble() {
    return scalar(Double.class);
  }

  @Override
  public BigDecimal readBigDecimal() {
    return scalar(BigDecimal.class);
  }

  @Override
  public String readString() {
    return scalar(String.class);
  }

  @Override
  public byte[] readBytes() {
    throw keys.misused();
  }

  @Override
  public <T> T read(Class<T> type) {
    return read(TypeToken.of(type));
  }

  @Override
  @SuppressWarnings("unchecked") // It is of that class, or of its box.
  public <T extends @Nullable Object> T read(TypeToken<T> type) {
    keys.requireWireType(type);
    return (T) as(type.rawType());
  }

  @Override
  public void skip() {
    as(Object.class);
  }

  @Override
  public MapAccess readMap() {
    throw keys.misused();
  }

  @Override
  public SeqAccess readSeq() {
    throw keys.misused();
  }

  @Override
  public VariantAccess readVariant() {
    return new KeyVariant(this, readString(), mark);
  }

  @Override
  public <S> S state(Class<S> type) {
    return CallerState.find(state, type);
  }

  @Override
  public RuntimeException invalidType(String expected) {
    return new ReadFailure(ReadFailure.Reason.INVALID_TYPE, mark)
        .summary("bad key")
        .expected(expected)
        .foundText(key.toString());
  }

  @Override
  public RuntimeException invalidValue(String reason) {
    return new ReadFailure(ReadFailure.Reason.INVALID_VALUE, mark)
        .summary(Excerpts.sentence(reason));
  }
}
