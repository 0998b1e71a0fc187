package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.bytebuddy.runtime.FailureCollector;
import dev.bytecodec.bytebuddy.runtime.FailureHints;
import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.carry.Attachments;
import dev.bytecodec.carry.CallerState;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.MapAccess;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.SeqAccess;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.VariantAccess;
import dev.bytecodec.spi.WireReader;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One value as an adapter sees it. A reader does not check the order of its calls, so this does:
 * the adapter must read each value exactly once.
 */
final class CheckedDecoder implements Decoder {
  /** A map, sequence or variant that the adapter has opened. */
  abstract static class Opened {
    final CheckedDecoder owner;

    /** The value inside that the adapter was given last. */
    @Nullable CheckedDecoder current;

    /** Whether a step failed, which leaves the reader at no known place. */
    private boolean failed;

    Opened(CheckedDecoder owner) {
      this.owner = owner;
    }

    final WireReader in() {
      return owner.in();
    }

    /** Checks that the adapter has read all of it, and passes its end. */
    abstract void finish();

    /**
     * Starts a step. It counts as failed unless {@link #endStep} is reached, since the adapter may
     * catch an exception in between.
     */
    final void beginStep() {
      if (owner.opened != this || owner.state == State.PAST || failed) {
        throw new IllegalStateException(
            "the adapter used a map or sequence that has failed, or that the input has moved past");
      }
      if (current != null) {
        current.finish();
        current = null;
      }
      failed = true;
    }

    final void endStep() {
      failed = false;
    }

    /** Returns a failure after which this cannot go on. */
    final RuntimeException fail(RuntimeException failure) {
      failed = true;
      return failure;
    }
  }

  private enum State {
    UNREAD,
    /** A read failed, and the adapter may have caught that. */
    FAILED,
    READ,
    /** What holds the value has moved on. */
    PAST
  }

  final long start;
  private final AdapterCall<WireReader> call;
  private final int failuresBefore;
  private State state = State.UNREAD;
  private @Nullable Opened opened;

  CheckedDecoder(AdapterCall<WireReader> call) {
    this.call = call;
    this.start = in().mark();
    this.failuresBefore = FailureCollector.count(in());
  }

  /** Returns the decoder of the value that the reader is at, inside this one. */
  CheckedDecoder inner() {
    return new CheckedDecoder(call);
  }

  private WireReader in() {
    return call.wire();
  }

  /** Ends this value, when what holds it moves on. */
  void finish() {
    if (state == State.UNREAD) {
      throw new IllegalStateException("the adapter went on without reading or skipping a value");
    }
    if (hasFailed()) {
      skip();
    }
    if (opened != null && state != State.PAST) {
      opened.finish();
    }
    state = State.PAST;
  }

  /** Returns whether a read of this value, or of one inside it, failed and was not made good. */
  private boolean hasFailed() {
    if (state != State.READ || opened == null) {
      return state == State.FAILED;
    }
    return opened.failed || (opened.current != null && opened.current.hasFailed());
  }

  /**
   * Returns a failure of the adapter, without advice that the user could not follow.
   * {@code @Coerce} does not reach a value that the adapter itself reads, and {@code @Nullable}
   * reaches only the outermost.
   */
  ReadFailure withSoundHint(ReadFailure failure) {
    CheckedDecoder value = this;
    while (value.opened != null && value.opened.current != null) {
      value = value.opened.current;
    }
    if (value.state != State.FAILED
        || failure.reason() != ReadFailure.Reason.INVALID_TYPE
        || !value.startsAt(failure.mark())) {
      return failure;
    }
    return value == this ? FailureHints.notCoercible(failure) : FailureHints.undeclared(failure);
  }

  /**
   * Returns whether a failure's mark is at this value. Such a mark lies after any white space,
   * hence the peek, and only its low half, the position, can be relied on.
   */
  private boolean startsAt(long mark) {
    in().rewind(start);
    in().peek();
    return (int) in().mark() == (int) mark;
  }

  private void abandonInside() {
    if (opened != null && opened.current != null) {
      opened.current.abandonInside();
      opened.current.state = State.PAST;
    }
    opened = null;
  }

  /** Returns the reader, at the start of this value. */
  private WireReader atStart() {
    if (state == State.PAST) {
      throw new IllegalStateException("the adapter used a value that the input has moved past");
    }
    if (hasFailed()) {
      abandonInside();
      state = State.FAILED;
      in().rewind(start);
      FailureCollector.forgetSince(in(), failuresBefore);
    } else if (state == State.READ) {
      throw new IllegalStateException("the adapter read a value twice");
    }
    return in();
  }

  /** Returns the reader for a read, which counts as failed unless {@link #done} is reached. */
  private WireReader begin() {
    atStart();
    state = State.FAILED;
    return in();
  }

  private <T extends @Nullable Object> T done(T value) {
    state = State.READ;
    return value;
  }

  @Override
  public ValueKind peek() {
    return atStart().peek();
  }

  @Override
  public boolean tryNull() {
    return atStart().tryNull() && done(true);
  }

  @Override
  public boolean readBoolean() {
    return done(begin().readBoolean());
  }

  @Override
  public int readInt() {
    int value = begin().readInt();
    state = State.READ;
    return value;
  }

  @Override
  public long readLong() {
    long value = begin().readLong();
    state = State.READ;
    return value;
  }

  @Override
  public double readDouble() {
    double value = begin().readDouble();
    state = State.READ;
    return value;
  }

  @Override
  public BigDecimal readBigDecimal() {
    return done(begin().readBigDecimal());
  }

  @Override
  public String readString() {
    return done(begin().readString());
  }

  @Override
  public byte[] readBytes() {
    return done(begin().readBytes());
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The binding is that of T.
  public <T> T read(Class<T> type) {
    return (T) done(call.bindings.decoder(type, FailureCollector.areCollected(in())).read(begin()));
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The binding is that of T.
  public <T extends @Nullable Object> T read(TypeToken<T> type) {
    return (T) done(call.bindings.decoder(type, FailureCollector.areCollected(in())).read(begin()));
  }

  @Override
  public void skip() {
    Lookahead.skipUnknown(begin());
    state = State.READ;
  }

  @Override
  public MapAccess readMap() {
    return open(new CheckedMap(this, begin().beginMap()));
  }

  @Override
  public SeqAccess readSeq() {
    return open(new CheckedSeq(this, begin().beginSeq()));
  }

  @Override
  public VariantAccess readVariant() {
    return open(CheckedVariant.open(this, begin()));
  }

  private <T extends Opened> T open(T access) {
    opened = access;
    return done(access);
  }

  @Override
  public <S> S state(Class<S> type) {
    return CallerState.find(Attachments.callerState(in()), type);
  }

  @Override
  public RuntimeException invalidType(String expected) {
    long here = in().mark();
    in().rewind(start);
    ReadFailure failure = FailureHints.notCoercible(in().wrongType(expected));
    in().rewind(here);
    return failure;
  }

  @Override
  public RuntimeException invalidValue(String reason) {
    return new ReadFailure(ReadFailure.Reason.INVALID_VALUE, start)
        .summary(Excerpts.sentence(reason));
  }
}
