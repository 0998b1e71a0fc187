package dev.bytecodec.internal.json.stream;

import dev.bytecodec.internal.json.read.JsonParts;
import dev.bytecodec.internal.json.read.JsonReader;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream at its line ends, whatever the lines hold, and passes over those that are blank.
 */
public final class LineCutter {
  /**
   * One line without its end.
   *
   * @param reader reads it, until the window is used again
   * @param tooLong the failure in that reader, if the bytes are only the start of the line
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Cut(long number, byte[] bytes, WireReader reader, @Nullable ReadFailure tooLong) {}

  private final Window window;
  private int scanned;
  private boolean dropping;

  /** Cuts what passes through the window. */
  public LineCutter(Window window) {
    this.window = window;
  }

  /** Consumes and returns the next line, or returns null if the window has no more. */
  public @Nullable Cut next() {
    while (window.pos < window.end) {
      int end = StreamPosition.lineEnd(window.buf, window.pos + scanned, window.end);
      boolean whole = end < window.end || window.hasEnded();
      int length = end - window.pos;
      if (!whole && !dropping && length <= window.maxPart) {
        scanned = length;
        return null;
      }
      Cut cut = dropping || length == 0 ? null : cut(end);
      scanned = 0;
      dropping = !whole;
      window.pos = Math.min(end + 1, window.end);
      if (cut != null) {
        return cut;
      }
    }
    return null;
  }

  private @Nullable Cut cut(int end) {
    int from = window.pos;
    boolean tooLong = end - from > window.maxPart;
    JsonReader in = window.open(tooLong ? from : end, 0, DocumentPath.ROOT);
    if (!tooLong && JsonParts.isBlank(in)) {
      return null;
    }
    byte[] bytes = Arrays.copyOfRange(window.buf, from, tooLong ? from + window.maxPart : end);
    return new Cut(window.place().line(), bytes, in, tooLong ? window.tooLong("line", in) : null);
  }
}
