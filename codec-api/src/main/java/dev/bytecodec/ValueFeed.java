package dev.bytecodec;

import dev.bytecodec.internal.json.stream.Splitter;
import dev.bytecodec.internal.json.stream.ValueDecoder;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The values of a stream, up to the first that is bad. */
final class ValueFeed<T extends @Nullable Object> extends Feed<T> implements ValueDecoder {
  private final Runner runner;
  private final Splitter splitter;
  private @Nullable DecodeException refusal;

  /** Reads the elements of one array, or else values that follow each other. */
  ValueFeed(Runner runner, boolean elements) {
    super(runner);
    this.runner = runner;
    this.splitter = new Splitter(window, elements);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The runner reads a T.
  boolean advance(Consumer<? super T> action) {
    Object value = next();
    if (value == NONE) {
      return false;
    }
    action.accept((T) value);
    return true;
  }

  private @Nullable Object next() {
    if (refusal != null) {
      throw refusal;
    }
    try {
      return splitter.next(this);
    } catch (DecodeException e) {
      refusal = e;
      throw e;
    }
  }

  @Override
  public @Nullable Object tryRead(WireReader in) {
    try (in) {
      return runner.readFirst(in);
    } catch (ReadFailure failure) {
      return NONE;
    }
  }

  @Override
  public @Nullable Object read(WireReader in) {
    return runner.decode(in);
  }

  @Override
  public RuntimeException refusal(ReadFailure failure, WireReader in) {
    try (in) {
      return new DecodeException(runner.problems(List.of(failure), in));
    }
  }
}
