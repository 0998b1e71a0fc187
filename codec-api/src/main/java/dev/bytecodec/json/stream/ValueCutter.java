package dev.bytecodec.json.stream;

import dev.bytecodec.json.read.JsonParts;
import dev.bytecodec.json.read.JsonReader;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.ReadFailure;

/**
 * Reads the value at the start of a window, once all of it is there.
 *
 * <p>To find the end of each value first would cost half as much again as to decode it. So a value
 * that is likely to be whole is decoded straight away, up to a place that cuts no token in two.
 * Only if that is unlikely, or fails, is its end looked for.
 */
final class ValueCutter {
  private final Window window;
  private final Framer framer;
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
    this.framer = new Framer(window.isLenient());
    this.depth = depth;
  }

  /** Reads and consumes the value, or returns false for more input. The index is for paths. */
  boolean read(Target target, long index) {
    if ((!guessed && !window.isLenient() && guess(target)) || readFramed(target, index)) {
      guessed = false;
      nextCheck = 2L * window.recent;
      return true;
    }
    return false;
  }

  private boolean guess(Target target) {
    int from = window.pos;
    int to = safeEnd();
    if (to - from <= (depth == 0 ? 0 : window.recent)) {
      return false;
    }
    guessed = true;
    JsonReader in = JsonParts.unplaced(window.buf, from, to, window.bounds, depth);
    if (!target.tryRead(in)) {
      return false;
    }
    int end = (int) in.mark();
    boolean closed = Framer.endsWord(window.buf[end - 1]) || Framer.endsWord(window.buf[end]);
    if (!closed || end - from > window.maxPart) {
      return false;
    }
    framer.reset();
    window.consume(end);
    return true;
  }

  /** Returns the index after the last line end, or among elements after the last comma. */
  private int safeEnd() {
    if (fillsSeen != window.fills) {
      int boundary = depth == 0 ? '\n' : ',';
      int known = Math.max(window.pos, window.pos + bytesSeen);
      int at = window.end;
      while (at > known && window.buf[at - 1] != boundary) {
        at--;
      }
      unsafeTail = window.end - (at > known ? at : window.pos);
      fillsSeen = window.fills;
    }
    return window.end - unsafeTail;
  }

  private boolean readFramed(Target target, long index) {
    int end = frame(target, index);
    if (end == Framer.OPEN) {
      bytesSeen = window.end - window.pos;
      return false;
    }
    target.read(window.open(end, depth, pathOf(index)));
    window.consume(end);
    return true;
  }

  /**
   * Returns the end of the value or comment, or {@link Framer#OPEN}. One that is malformed may
   * never close, so an open one is checked each time that it has doubled, and ended where it is if
   * it is.
   */
  int frame(Target target, long index) {
    int end = framer.end(window.buf, window.pos, window.end);
    if (end == Framer.OPEN && (window.hasEnded() || isMalformedSoFar())) {
      end = window.hasEnded() ? window.end : window.pos + framer.settled();
      framer.reset();
      nextCheck = 0;
    }
    if ((end == Framer.OPEN ? window.end : end) - window.pos > window.maxPart) {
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
      return true; // Decoding overflows too, and says what to do about it.
    }
    return true;
  }

  private DocumentPath pathOf(long index) {
    return depth == 0 || index < 0
        ? DocumentPath.ROOT
        : DocumentPath.ROOT.index(Place.saturated(index));
  }
}
