package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.carry.CallerState;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The place of a map key as an adapter sees it. It keeps what is written, as the wire type. */
final class KeyEncoder implements Encoder {
  private final WireKeys keys;
  private final @Nullable CallerState state;
  private @Nullable Object written;

  KeyEncoder(WireKeys keys, @Nullable CallerState state) {
    this.keys = keys;
    this.state = state;
  }

  /** Returns the key that was written. */
  Object finish() {
    if (written == null) {
      throw new IllegalStateException("the adapter went on without writing a key");
    }
    return written;
  }

  private void keepScalar(Object value) {
    keys.requireScalars();
    keep(value);
  }

  private void keep(@Nullable Object value) {
    if (written != null) {
      throw new IllegalStateException("the adapter wrote two keys in the place of one");
    }
    if (value == null) {
      throw WriteFaults.nullKey();
    }
    written = keys.fromScalar(value);
  }

  @Override
  public void writeNull() {
    keep(null);
  }

  @Override
  public void writeBoolean(boolean value) {
    keepScalar(value);
  }

  @Override
  public void writeLong(long value) {
    keepScalar(value);
  }

  @Override
  public void writeDouble(double value) {
    keepScalar(value);
  }

  @Override
  public void writeBigDecimal(BigDecimal value) {
    keepScalar(value);
  }

  @Override
  public void writeString(String value) {
    keepScalar(value);
  }

  @Override
  public void writeBytes(byte[] value) {
    throw keys.misused();
  }

  @Override
  public <T> void write(Class<T> type, T value) {
    write(TypeToken.of(type), value);
  }

  @Override
  public <T extends @Nullable Object> void write(TypeToken<T> type, T value) {
    keys.requireWireType(type);
    keep(value);
  }

  @Override
  public Entries writeMap() {
    throw keys.misused();
  }

  @Override
  public Elements writeSeq() {
    throw keys.misused();
  }

  @Override
  public <S> S state(Class<S> type) {
    return CallerState.find(state, type);
  }
}
