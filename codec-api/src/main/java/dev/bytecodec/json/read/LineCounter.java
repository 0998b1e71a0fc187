package dev.bytecodec.json.read;

import dev.bytecodec.bytes.Utf8;
import dev.bytecodec.bytes.WideEncoding;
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
  private final int markLength;
  private final @Nullable WideEncoding encoding;
  private int counted;
  private long offset;
  private int line;
  private int column;

  LineCounter(JsonReader in) {
    Origin origin = in.origin;
    Slice commented = origin == null ? null : origin.commented();
    this.text = commented != null ? commented : new Slice(in.buf, in.start, in.limit);
    this.start = in.start;
    this.markLength = origin == null ? 0 : origin.markLength();
    this.encoding = origin == null ? null : origin.encoding();
    restart();
  }

  private void restart() {
    counted = text.from();
    offset = markLength;
    line = 1;
    column = 1;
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
    return new Location(offset, line, column, path);
  }
}
