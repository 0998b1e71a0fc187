package dev.bytecodec;

import dev.bytecodec.internal.json.stream.LineCutter;
import dev.bytecodec.spi.ReadFailure;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, good and bad. */
final class LineFeed<T extends @Nullable Object> extends Feed<Line<T>> {
  private final Runner runner;
  private final LineCutter cutter;

  LineFeed(Runner runner) {
    super(runner);
    this.runner = runner;
    this.cutter = new LineCutter(window);
  }

  @Override
  boolean advance(Consumer<? super Line<T>> action) {
    LineCutter.Cut cut = cutter.next();
    if (cut == null) {
      return false;
    }
    ReadFailure tooLong = cut.tooLong();
    Result<T> result =
        tooLong == null
            ? runner.tryDecode(cut.reader())
            : Result.failed(runner.problems(List.of(tooLong), cut.reader()), false);
    action.accept(
        new Line<>(
            cut.number(), cut.bytes(), result.isOk() ? result : result.withInput(cut.bytes())));
    return true;
  }
}
