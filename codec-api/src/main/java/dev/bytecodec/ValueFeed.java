package dev.bytecodec;

import dev.bytecodec.json.stream.Splitter;
import dev.bytecodec.json.stream.Target;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of a stream, up to the first that is bad. */
final class ValueFeed<T extends @Nullable Object> extends Feed<T> implements Target {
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
  boolean advance() {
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
  public boolean tryRead(WireReader in) {
    try (in) {
      offer(runner.<T>readFirst(in));
      return true;
    } catch (ReadFailure failure) {
      return false;
    }
  }

  @Override
  public void read(WireReader in) {
    offer(runner.<T>decode(in));
  }

  @Override
  public RuntimeException refusal(ReadFailure failure, WireReader in) {
    try (in) {
      return new DecodeException(runner.problems(List.of(failure), in));
    }
  }
}
