package dev.bytecodec;

import dev.bytecodec.internal.json.stream.Window;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.Format;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes that arrive in a window into items, whether they are pulled or pushed.
 *
 * @param <R> the type of the items
 */
abstract class Feed<R extends @Nullable Object> {
  final Window window;

  Feed(Runner runner) {
    this.window =
        new Window(
            jsonOf(runner.format).isLenient(), runner.limits, runner.limits.maxStreamBytes());
  }

  /** Returns the format of a stream of values, which only JSON has. */
  static Json jsonOf(Format format) {
    if (format instanceof Json json) {
      return json;
    }
    throw new UnsupportedOperationException(
        "streams of lines and elements are JSON, not " + format.name());
  }

  static <T extends @Nullable Object> Feed<T> ofValues(Runner runner) {
    return new ValueFeed<>(runner, false);
  }

  static <T extends @Nullable Object> Feed<T> ofElements(Runner runner) {
    return new ValueFeed<>(runner, true);
  }

  static <T extends @Nullable Object> Feed<Line<T>> ofLines(Runner runner) {
    return new LineFeed<>(runner);
  }

  /** Gives the next item to an action, or returns false if the window has no more. */
  abstract boolean advance(Consumer<? super R> action);

  /** Returns the items of a source, which is read only as they are asked for. */
  final Stream<R> pull(InputStream source) {
    Objects.requireNonNull(source, "stream");
    return StreamSupport.stream(new Puller(source), false)
        .onClose(
            () -> {
              try {
                source.close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  private final class Puller implements Spliterator<R> {
    private final InputStream source;

    /** The failure of the last read, unless that only timed out. */
    private @Nullable IOException failure;

    Puller(InputStream source) {
      this.source = source;
    }

    @Override
    public boolean tryAdvance(Consumer<? super R> action) {
      while (!advance(action)) {
        if (window.hasEnded()) {
          return false;
        }
        fill();
      }
      return true;
    }

    /** A read may be tried again, but a broken source often goes on to say that it has ended. */
    private void fill() {
      try {
        if (!window.fill(source)) {
          if (failure != null) {
            throw failure;
          }
          window.end();
        }
        failure = null;
      } catch (IOException e) {
        failure = e instanceof InterruptedIOException ? failure : e;
        throw new UncheckedIOException(e);
      }
    }

    /** A split would have to hold a batch of values. */
    @Override
    public @Nullable Spliterator<R> trySplit() {
      return null;
    }

    @Override
    public long estimateSize() {
      return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
      return ORDERED;
    }
  }
}
