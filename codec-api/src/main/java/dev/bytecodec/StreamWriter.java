package dev.bytecodec;

import dev.bytecodec.internal.json.stream.LineEnds;
import dev.bytecodec.internal.json.write.JsonWriter;
import dev.bytecodec.spi.WireWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes values one at a time, handing each to its stream in one write as soon as it is whole. */
final class StreamWriter {
  /** Pushes its values, since the iterator of a {@code Stream} holds all that one flat-maps to. */
  interface Source {
    void forEach(Consumer<@Nullable Object> action);
  }

  private final Runner runner;
  private final JsonWriter out;
  private final OutputStream stream;
  private long index;

  /** What left a value half written. A source may catch that and go on, but the output cannot. */
  private @Nullable Throwable failure;

  private StreamWriter(Runner runner, JsonWriter out, OutputStream stream) {
    this.runner = runner;
    this.out = out;
    this.stream = Objects.requireNonNull(stream, "stream");
  }

  static void lines(Runner runner, Source values, OutputStream stream) {
    try (JsonWriter out = (JsonWriter) Feed.jsonOf(runner.format).writer(runner.limits)) {
      StreamWriter writer = new StreamWriter(runner, out, stream);
      values.forEach(value -> writer.write(value, true));
      writer.requireSound();
    }
  }

  static void elements(Runner runner, Source values, OutputStream stream) {
    try (JsonWriter out = (JsonWriter) Feed.jsonOf(runner.format).writer(runner.limits)) {
      StreamWriter writer = new StreamWriter(runner, out, stream);
      out.beginSeq(WireWriter.UNKNOWN_SIZE);
      values.forEach(value -> writer.write(value, false));
      writer.requireSound();
      out.endSeq(Long.signum(writer.index)); // JSON asks of a count only whether it is zero.
      writer.hand();
    }
  }

  private void write(@Nullable Object value, boolean asLine) {
    requireSound();
    try {
      if (asLine) {
        line(value);
      } else {
        element(value);
      }
    } catch (RuntimeException | Error e) {
      failure = e;
      throw e;
    }
  }

  private void requireSound() {
    if (failure instanceof RuntimeException again) {
      throw again;
    } else if (failure instanceof Error again) {
      throw again;
    }
  }

  private void line(@Nullable Object value) {
    Encoding.writeElement(runner, out, value, index++);
    out.cutTo(LineEnds.remove(out.buffer(), out.finish()));
    out.endLine();
    hand();
  }

  private void element(@Nullable Object value) {
    out.beginElement(Long.signum(index));
    Encoding.writeElement(runner, out, value, index++);
    hand();
  }

  private void hand() {
    try {
      stream.write(out.buffer(), 0, out.finish());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.cutTo(0);
  }
}
