package dev.bytecodec.internal.json.stream;

import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.WideEncoding;
import dev.bytecodec.internal.json.read.JsonInput;
import dev.bytecodec.internal.json.read.JsonParts;
import dev.bytecodec.internal.json.read.JsonReader;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.Slice;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of a stream that has arrived and has not been consumed, as UTF-8 without a byte-order
 * mark. Its memory follows the size of the values that pass through, up and down.
 */
public final class Window {
  private static final int FIRST_SIZE = 1024;
  private static final int USUAL_SIZE = 64 << 10;

  /** The most that is taken in at once. */
  private static final int MAX_FILL = 2 << 20;

  /** The value at the end of each fill is looked at twice, so a fill should hold several. */
  private static final int VALUES_PER_FILL = 8;

  private static final int MAX_PART = Integer.MAX_VALUE - 4 * MAX_FILL;

  final Bounds bounds;
  final int maxPart;
  final JsonParts parts = new JsonParts();
  byte[] buf = new byte[FIRST_SIZE];
  int pos;
  int end;

  /** The size of the largest recent value. */
  int recent;

  /**
   * How often the window has been filled. A caller compares it to see whether the content has
   * changed.
   */
  int fills;

  private final boolean lenient;
  private final StreamPosition place = new StreamPosition();
  private int counted;

  /** The bytes from {@link #end} up to here are too few to convert, or to tell their encoding. */
  private int rawEnd;

  private int wanted = FIRST_SIZE;
  private boolean ended;
  private boolean encodingKnown;
  private @Nullable WideEncoding encoding;

  /** Makes an empty window for parts of up to {@code maxPart} bytes. */
  public Window(boolean lenient, Bounds bounds, int maxPart) {
    this.lenient = lenient;
    this.bounds = bounds;
    this.maxPart = Math.min(maxPart, MAX_PART);
  }

  /** Takes what one read of a stream gives, or returns false at its end. */
  public boolean fill(InputStream stream) throws IOException {
    int room = makeRoom();
    int count = stream.read(buf, rawEnd, room);
    if (count >= 0) {
      added(count, room);
    }
    return count >= 0;
  }

  /** Takes some of a chunk, and moves its position past that. */
  public void fill(ByteBuffer chunk) {
    int room = makeRoom();
    int count = Math.min(room, chunk.remaining());
    chunk.get(buf, rawEnd, count);
    added(count, room);
  }

  /** Notes that nothing more will arrive. */
  public void end() {
    ended = true;
    settle();
  }

  /** Returns whether nothing more will arrive. */
  public boolean hasEnded() {
    return ended;
  }

  boolean isLenient() {
    return lenient;
  }

  /** Consumes a value that ends at the index. */
  void consume(int valueEnd) {
    recent = Math.max(valueEnd - pos, recent - (recent >> 4));
    pos = valueEnd;
  }

  /**
   * As {@link #consume}, for a value without a line end in it, and with one somewhere after it. If
   * that follows at once, it is consumed too, and the line is counted without another look at its
   * bytes.
   */
  void consumeLine(int valueEnd) {
    boolean wholeLine = counted == pos && encoding == null;
    consume(valueEnd);
    int lineFeed = buf[pos] == '\r' ? pos + 1 : pos;
    if (buf[lineFeed] == '\n') {
      pos = lineFeed + 1;
      if (wholeLine) {
        place.passLine(pos - counted);
        counted = pos;
      } else {
        place();
      }
    }
  }

  /** Returns the place of {@link #pos}. */
  StreamPosition place() {
    place.pass(buf, counted, pos, encoding);
    counted = pos;
    return place;
  }

  /** Returns a reader from {@link #pos} up to an index, which places problems in the stream. */
  JsonReader open(int to, int depth, DocumentPath path) {
    JsonReader strict =
        parts.placed(new Slice(buf, pos, to), bounds, depth, place().toLocation(path), encoding);
    return lenient ? JsonInput.lenient(strict) : strict;
  }

  /** Returns the failure of a part that is too long, at the start of its reader. */
  ReadFailure tooLong(String what, JsonReader part) {
    return new ReadFailure(ReadFailure.Reason.LIMIT_EXCEEDED, part.mark())
        .summary("the " + what + " is longer than " + maxPart + " bytes")
        .hint("raise Limits.withMaxStreamBytes to read it");
  }

  private int makeRoom() {
    int pending = rawEnd - pos;
    int size = (int) Math.max(wanted, Math.min(2L * pending, Math.max(maxPart, pending) + 1024L));
    boolean misfit = wanted > buf.length || size < buf.length / 4;
    if (misfit || pending == 0 || buf.length - rawEnd < buf.length / 4) {
      byte[] target = misfit || size > buf.length ? new byte[size] : buf;
      if (target != buf || pos > 0) {
        place();
        System.arraycopy(buf, pos, target, 0, pending);
        buf = target;
        end -= pos;
        rawEnd = pending;
        pos = 0;
        counted = 0;
      }
    }
    return Math.min(buf.length - rawEnd, MAX_FILL);
  }

  private void added(int count, int room) {
    rawEnd += count;
    long ample = Math.max(USUAL_SIZE, Math.min((long) VALUES_PER_FILL * recent, MAX_FILL));
    wanted = (int) Math.min(count == room ? 2L * wanted : wanted, Long.highestOneBit(ample));
    settle();
  }

  private void settle() {
    fills++;
    if (encodingKnown || detectEncoding()) {
      if (encoding == null) {
        end = rawEnd;
      } else {
        convert(encoding);
      }
    }
  }

  /** Two bytes of ASCII are enough, so that a live stream's first short value does not wait. */
  private boolean detectEncoding() {
    if (!ended && rawEnd < 4 && !(rawEnd >= 2 && buf[0] > 0 && buf[1] != 0)) {
      return false;
    }
    encodingKnown = true;
    encoding = WideEncoding.detect(buf, 0, rawEnd);
    int mark =
        encoding != null ? encoding.markLength(buf, 0, rawEnd) : Utf8.markLength(buf, 0, rawEnd);
    place.passMark(mark);
    pos = mark;
    end = mark;
    counted = mark;
    return true;
  }

  private void convert(WideEncoding wide) {
    int whole = ended ? rawEnd : wide.wholeEnd(buf, end, rawEnd);
    byte[] utf8 = wide.toUtf8(buf, end, whole);
    int left = rawEnd - whole;
    rawEnd = end + utf8.length + left;
    if (rawEnd > buf.length) {
      buf = Arrays.copyOf(buf, rawEnd);
    }
    System.arraycopy(buf, whole, buf, rawEnd - left, left);
    System.arraycopy(utf8, 0, buf, end, utf8.length);
    end += utf8.length;
  }
}
