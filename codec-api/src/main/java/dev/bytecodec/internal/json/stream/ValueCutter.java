package dev.bytecodec.internal.json.stream;

import dev.bytecodec.internal.json.read.JsonReader;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.ReadFailure;
import org.jspecify.annotations.Nullable;

/**
 * Reads the value at the start of a window, once all of it is there.
 *
 * <p>To find the end of each value first would cost half as much again as to decode it. So a value
 * that is likely to be whole is decoded straight away, up to a place that cuts no token in two.
 * Only if that is unlikely, or fails, is its end looked for.
 */
final class ValueCutter {
  private final Window window;
  private final ValueEndFinder framer;
  private final int depth;

  private int fillsSeen;
  private int bytesSeen;

  /** How far before the end of the window the last place is at which no token is cut. */
  private int unsafeTail;

  private boolean guessed;
  private long nextCheck;

  /** The depth is 1 for the elements of an array, and else 0. */
  ValueCutter(Window window, int depth) {
    this.window = window;
    this.framer = new ValueEndFinder(window.isLenient());
    this.depth = depth;
  }

  /**
   * Reads and consumes the value, or returns {@link ValueDecoder#NONE} for more input. The index is
   * for paths.
   */
  @Nullable Object read(ValueDecoder target, long index) {
    Object value = guessed || window.isLenient() ? ValueDecoder.NONE : guess(target);
    if (value == ValueDecoder.NONE) {
      value = readFramed(target, index);
    }
    if (value != ValueDecoder.NONE) {
      guessed = false;
      nextCheck = 2L * window.recent;
    }
    return value;
  }

  private @Nullable Object guess(ValueDecoder target) {
    int from = window.pos;
    int to = safeEnd();
    if (to - from <= (depth == 0 ? 0 : window.recent)) {
      return ValueDecoder.NONE;
    }
    guessed = true;
    JsonReader in = window.parts.unplaced(window.buf, from, to, window.bounds, depth);
    Object value = target.tryRead(in);
    if (value == ValueDecoder.NONE) {
      return value;
    }
    int end = (int) in.mark();
    boolean closed =
        ValueEndFinder.endsWord(window.buf[end - 1]) || ValueEndFinder.endsWord(window.buf[end]);
    if (!closed || end - from > window.maxPart) {
      return ValueDecoder.NONE;
    }
    framer.reset();
    bytesSeen = 0;
    if (depth == 0 && !window.parts.sawLineEnd()) {
      window.consumeLine(end);
    } else {
      window.consume(end);
    }
    return value;
  }

  /** Returns the index after the last line end, or among elements after the last comma. */
  private int safeEnd() {
    if (fillsSeen != window.fills) {
      int boundary = depth == 0 ? '\n' : ',';
      int known = window.pos + bytesSeen;
      int at = window.end;
      while (at > known && window.buf[at - 1] != boundary) {
        at--;
      }
      unsafeTail = window.end - (at > known ? at : window.pos);
      fillsSeen = window.fills;
    }
    return window.end - unsafeTail;
  }

  private @Nullable Object readFramed(ValueDecoder target, long index) {
    int end = frame(target, index);
    if (end == ValueEndFinder.OPEN) {
      bytesSeen = window.end - window.pos;
      return ValueDecoder.NONE;
    }
    Object value = target.read(window.open(end, depth, pathOf(index)));
    window.consume(end);
    return value;
  }

  /**
   * Returns the end of the value or comment, or {@link ValueEndFinder#OPEN}. One that is malformed
   * may never close, so an open one is checked each time that it has doubled, and ended where it is
   * if it is.
   */
  int frame(ValueDecoder target, long index) {
    int end = framer.end(window.buf, window.pos, window.end);
    if (end == ValueEndFinder.OPEN && (window.hasEnded() || isMalformedSoFar())) {
      end = window.hasEnded() ? window.end : window.pos + framer.settled();
      framer.reset();
      nextCheck = 0;
    }
    if ((end == ValueEndFinder.OPEN ? window.end : end) - window.pos > window.maxPart) {
      JsonReader start = window.open(window.pos, depth, pathOf(index));
      throw target.refusal(window.tooLong("value", start), start);
    }
    bytesSeen = 0;
    return end;
  }

  private boolean isMalformedSoFar() {
    int settled = framer.settled();
    if (settled <= nextCheck) {
      return false;
    }
    nextCheck = 2L * settled;
    try (JsonReader in = window.open(window.pos + settled, depth, DocumentPath.ROOT)) {
      in.skipValue();
    } catch (ReadFailure failure) {
      return failure.reason() != ReadFailure.Reason.END_OF_INPUT;
    } catch (StackOverflowError e) {
      return true; // Decoding the value will overflow the stack too, and reports that with a
      // remedy.
    }
    return true;
  }

  private DocumentPath pathOf(long index) {
    return depth == 0 || index < 0
        ? DocumentPath.ROOT
        : DocumentPath.ROOT.index(StreamPosition.saturated(index));
  }
}
