package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.carry.Attachments;
import dev.bytecodec.carry.CallerState;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The place of one value as an adapter sees it. A writer does not check the order of its calls, so
 * this does: the adapter must write each value exactly once.
 */
final class CheckedEncoder implements Encoder {
  private final AdapterCall<WireWriter> call;
  private boolean used;
  private boolean complete;
  private boolean past;
  private @Nullable Container container;

  CheckedEncoder(AdapterCall<WireWriter> call) {
    this.call = call;
  }

  /** Ends this value, when what holds it moves on. */
  void finish() {
    if (!complete) {
      throw new IllegalStateException(
          used
              ? "the adapter went on after a write that failed"
              : "the adapter went on without writing a value");
    }
    if (container != null) {
      container.end();
    }
    past = true;
  }

  /** Returns the failure, as lying in the value that was being written inside this one. */
  WriteFailure place(WriteFailure failure) {
    if (container == null || container.current == null) {
      return failure;
    }
    container.current.place(failure);
    return container.key != null
        ? failure.underKey(container.key)
        : failure.underIndex(container.count - 1);
  }

  private WireWriter begin() {
    if (used) {
      throw new IllegalStateException("the adapter wrote two values in the place of one");
    }
    used = true;
    return call.wire();
  }

  @Override
  public void writeNull() {
    begin().writeNull();
    complete = true;
  }

  @Override
  public void writeBoolean(boolean value) {
    begin().writeBoolean(value);
    complete = true;
  }

  @Override
  public void writeLong(long value) {
    begin().writeLong(value);
    complete = true;
  }

  @Override
  public void writeDouble(double value) {
    begin().writeDouble(value);
    complete = true;
  }

  @Override
  public void writeBigDecimal(BigDecimal value) {
    begin().writeBigDecimal(value);
    complete = true;
  }

  @Override
  public void writeString(String value) {
    begin().writeString(value);
    complete = true;
  }

  @Override
  public void writeBytes(byte[] value) {
    begin().writeBytes(value);
    complete = true;
  }

  @Override
  public <T> void write(Class<T> type, T value) {
    call.bindings.encoder(type).write(begin(), value);
    complete = true;
  }

  @Override
  public <T extends @Nullable Object> void write(TypeToken<T> type, T value) {
    call.bindings.encoder(type).write(begin(), value);
    complete = true;
  }

  @Override
  public Entries writeMap() {
    begin().beginMap(WireWriter.UNKNOWN_SIZE);
    return open(true);
  }

  @Override
  public Elements writeSeq() {
    begin().beginSeq(WireWriter.UNKNOWN_SIZE);
    return open(false);
  }

  private Container open(boolean map) {
    container = new Container(map);
    complete = true;
    return container;
  }

  @Override
  public <S> S state(Class<S> type) {
    return CallerState.find(Attachments.callerState(call.wire()), type);
  }

  private final class Container implements Entries, Elements {
    private final boolean map;
    private int count;
    private @Nullable String key;
    private @Nullable CheckedEncoder current;

    Container(boolean map) {
      this.map = map;
    }

    @Override
    public Encoder key(String newKey) {
      finishCurrent();
      key = Objects.requireNonNull(newKey, "key");
      call.wire().writeKey(newKey, count++);
      current = new CheckedEncoder(call);
      return current;
    }

    @Override
    public Encoder next() {
      finishCurrent();
      call.wire().beginElement(count++);
      current = new CheckedEncoder(call);
      return current;
    }

    void end() {
      finishCurrent();
      if (map) {
        call.wire().endMap(count);
      } else {
        call.wire().endSeq(count);
      }
    }

    private void finishCurrent() {
      if (past) {
        throw new IllegalStateException("the adapter added to a map or sequence that has ended");
      }
      if (current != null) {
        current.finish();
        current = null;
      }
    }
  }
}
