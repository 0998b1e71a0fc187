package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.WideEncoding;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Counts lines, columns and offsets in the input as it was given, going forward from one place to
 * the next.
 */
final class LineCounter {
  private final Slice text;
  private final int start;
  private final Location first;
  private final @Nullable WideEncoding encoding;
  private int counted;
  private long offset;
  private long line;
  private long column;

  LineCounter(JsonReader in) {
    InputOrigin origin = InputOrigin.of(in);
    Slice commented = origin.commented();
    this.text = commented != null ? commented : new Slice(in.buf, in.start, in.limit);
    this.start = in.start;
    this.first = origin.start();
    this.encoding = origin.encoding();
    restart();
  }

  private void restart() {
    counted = text.from();
    offset = first.offset();
    line = first.line();
    column = first.column();
  }

  /** Returns the location of an index of the reader's. */
  Location locate(int index, DocumentPath path) {
    int end = index - start + text.from();
    if (end < counted) {
      restart();
    }
    byte[] bytes = text.bytes();
    offset += encoding == null ? end - counted : encoding.lengthOf(bytes, counted, end);
    for (; counted < end; counted++) {
      int b = bytes[counted];
      if (b == '\n' || (b == '\r' && (counted + 1 == text.to() || bytes[counted + 1] != '\n'))) {
        line++;
        column = 1;
      } else if (!Utf8.isContinuation(b)) {
        column++;
      }
    }
    return new Location(
        offset,
        (int) Math.min(line, Integer.MAX_VALUE),
        (int) Math.min(column, Integer.MAX_VALUE),
        path);
  }
}
