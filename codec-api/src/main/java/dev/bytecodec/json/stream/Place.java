package dev.bytecodec.json.stream;

import dev.bytecodec.bytes.Utf8;
import dev.bytecodec.bytes.WideEncoding;
import dev.bytecodec.bytes.Words;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import org.jspecify.annotations.Nullable;

/** The offset, line and column that a stream has reached, counted in the input as it was given. */
final class Place {
  private static final long ABOVE_LINE_ENDS = ('\r' + 1) * Words.ONES;

  private long offset;
  private long line = 1;
  private long column = 1;
  private boolean afterReturn;

  /** Returns the index of the first LF or CR in a range, or the end of the range. */
  static int lineEnd(byte[] bytes, int from, int to) {
    int at = from;
    while (true) {
      while (at <= to - 16
          && (lowBytes(Words.getLong(bytes, at)) | lowBytes(Words.getLong(bytes, at + 8))) == 0) {
        at += 16;
      }
      for (long low = 0; low == 0 && at <= to - 8; at += Words.firstNonZero(low)) {
        low = lowBytes(Words.getLong(bytes, at));
      }
      if (at == to || bytes[at] == '\n' || bytes[at] == '\r') {
        return at;
      }
      at++;
    }
  }

  /** Marks the first byte up to CR: the subtraction gives it a top bit that it did not have. */
  private static long lowBytes(long word) {
    return (word - ABOVE_LINE_ENDS) & ~word & Words.TOP_BITS;
  }

  long line() {
    return line;
  }

  void passMark(int length) {
    offset += length;
  }

  /** Moves over a range of UTF-8 that was converted from the given encoding, if any. */
  void pass(byte[] bytes, int from, int to, @Nullable WideEncoding encoding) {
    offset += encoding == null ? to - from : encoding.lengthOf(bytes, from, to);
    int lineStart = from;
    for (int end; (end = lineEnd(bytes, lineStart, to)) < to; lineStart = end + 1) {
      if (!(afterReturn && end == lineStart && bytes[end] == '\n')) {
        line++;
      }
      afterReturn = bytes[end] == '\r';
      column = 1;
    }
    afterReturn &= lineStart == to;
    column += codePoints(bytes, lineStart, to);
  }

  private static int codePoints(byte[] bytes, int from, int to) {
    int count = to - from;
    int at = from;
    for (; at <= to - 8; at += 8) {
      long word = Words.getLong(bytes, at);
      count -= Long.bitCount(word & ~(word << 1) & Words.TOP_BITS); // Bytes that start with 10.
    }
    for (; at < to; at++) {
      count -= Utf8.isContinuation(bytes[at]) ? 1 : 0;
    }
    return count;
  }

  /** Lines and columns that no {@code int} can count stay at the largest. */
  Location toLocation(DocumentPath path) {
    return new Location(offset, saturated(line), saturated(column), path);
  }

  static int saturated(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }
}
