package dev.bytecodec.internal.json.stream;

import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.WideEncoding;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import org.jspecify.annotations.Nullable;

/** The offset, line and column that a stream has reached, counted in the input as it was given. */
final class StreamPosition {
  private static final long ABOVE_LINE_ENDS = ('\r' + 1) * Words.ONES;

  private long offset;
  private long line = 1;
  private long column = 1;
  private boolean afterReturn;

  /** Returns the index of the first LF or CR in a range, or the end of the range. */
  static int lineEnd(byte[] bytes, int from, int to) {
    int at = nextLow(bytes, from, to);
    while (at < to && bytes[at] != '\n' && bytes[at] != '\r') {
      at = nextLow(bytes, at + 1, to);
    }
    return at;
  }

  /** Passes the words without a byte up to CR, and then the bytes before one in that word. */
  private static int nextLow(byte[] bytes, int from, int to) {
    int at = from;
    for (int end = to - 7; at < end; at += 8) {
      long low = lowBytes(Words.getLong(bytes, at));
      if (low != 0) {
        return at + Words.firstNonZero(low);
      }
    }
    return at;
  }

  /** Marks the first byte up to CR: the subtraction gives it a top bit that it did not have. */
  private static long lowBytes(long word) {
    return (word - ABOVE_LINE_ENDS) & ~word & Words.TOP_BITS;
  }

  long line() {
    return line;
  }

  /** Moves over so many bytes, whose only line end is at their end. */
  void passLine(int length) {
    offset += length;
    line++;
    column = 1;
    afterReturn = false;
  }

  void passMark(int length) {
    offset += length;
  }

  /** Moves over a range of UTF-8 that was converted from the given encoding, if any. */
  void pass(byte[] bytes, int from, int to, @Nullable WideEncoding encoding) {
    offset += encoding == null ? to - from : encoding.lengthOf(bytes, from, to);
    int at = from;
    while (at < to) {
      int plainEnd = nextUnusual(bytes, at, to);
      column += plainEnd - at;
      afterReturn &= plainEnd == at;
      at = plainEnd < to ? passUnusual(bytes, plainEnd, to) : to;
    }
  }

  /** Passes the words of ASCII above CR, and then the bytes before any other in a word. */
  private static int nextUnusual(byte[] bytes, int from, int to) {
    int at = from;
    for (int end = to - 7; at < end; at += 8) {
      long word = Words.getLong(bytes, at);
      long unusual = ((word - ABOVE_LINE_ENDS) | word) & Words.TOP_BITS;
      if (unusual != 0) {
        return at + Words.firstNonZero(unusual);
      }
    }
    return at;
  }

  /** Passes one byte, or a whole word that has no line end. */
  private int passUnusual(byte[] bytes, int at, int to) {
    int b = bytes[at];
    boolean wasAfterReturn = afterReturn;
    afterReturn = b == '\r';
    if (b == '\n' || b == '\r') {
      line += wasAfterReturn && b == '\n' ? 0 : 1;
      column = 1;
      return at + 1;
    }
    long word = at <= to - 8 ? Words.getLong(bytes, at) : 0;
    if (lowBytes(word) == 0) {
      long continuations = word & ~(word << 1) & Words.TOP_BITS; // The bytes that start with 10.
      column += 8 - Long.bitCount(continuations);
      return at + 8;
    }
    column += Utf8.isContinuation(b) ? 0 : 1;
    return at + 1;
  }

  /** Lines and columns that no {@code int} can count stay at the largest. */
  Location toLocation(DocumentPath path) {
    return new Location(offset, saturated(line), saturated(column), path);
  }

  static int saturated(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }
}
