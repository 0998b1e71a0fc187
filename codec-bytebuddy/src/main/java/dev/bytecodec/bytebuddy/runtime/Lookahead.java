package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import java.util.HashMap;
import java.util.Map;

/**
 * Skips values that may be skipped again, as when looking for a late tag.
 *
 * <p>Each level of nested late tags would skip all the levels below it. So a stretch of input is
 * skipped plainly only once. The second time, the ends of its large values are remembered, and from
 * then on they are jumped to.
 */
public final class Lookahead {
  /**
   * The most bytes of a value that are gone over again rather than remembered. It bounds the memory
   * too.
   */
  private static final int SMALL = 128;

  /** What one jump is counted as, in bytes. */
  private static final int JUMP = 8;

  private Lookahead() {}

  /**
   * Skips the value of an unknown key, which is skipped only once unless something has looked
   * ahead.
   */
  public static void skipUnknown(WireReader in) {
    if (ReadContext.ifAny(in) == null) {
      in.skipValue();
    } else {
      skip(in);
    }
  }

  /** As {@link #skipUnknown}, for a whole entry and only where the reader finds that quick. */
  public static boolean skipUnknownEntry(WireReader in, NameTable names, int hint) {
    return ReadContext.ifAny(in) == null && in.skipUnknownEntry(names, hint);
  }

  /** Skips a value. */
  public static void skip(WireReader in) {
    int from = (int) in.mark();
    ReadContext context = ReadContext.ifAny(in);
    if (context != null && from < context.scannedTo) {
      if (context.ends == null) {
        context.ends = new HashMap<>();
      }
      skipRemembering(in, context.ends);
      return;
    }
    in.skipValue();
    int to = (int) in.mark();
    if (to - from > SMALL) {
      ReadContext.of(in).scannedTo = to;
    }
  }

  /**
   * Skips a value, and remembers the ends of its large parts. Returns how many of its bytes the
   * next skip will jump over.
   */
  private static int skipRemembering(WireReader in, Map<Long, Long> ends) {
    ValueKind kind = in.peek();
    // The whole mark is the key: in a positional format, several values may start at one byte.
    long start = in.mark();
    int from = (int) start;
    Long known = ends.get(start);
    if (known != null) {
      in.rewind(known);
      return known.intValue() - from - JUMP;
    }
    int jumped = 0;
    if (kind == ValueKind.MAP) {
      for (boolean more = in.beginMap(); more; more = in.nextEntry()) {
        in.skipKey();
        jumped += skipRemembering(in, ends);
      }
    } else if (kind == ValueKind.SEQUENCE) {
      for (boolean more = in.beginSeq(); more; more = in.nextElement()) {
        jumped += skipRemembering(in, ends);
      }
    } else {
      in.skipValue();
    }
    long end = in.mark();
    int size = (int) end - from;
    if (size - jumped <= SMALL) {
      return jumped;
    }
    ends.put(start, end);
    return size - JUMP;
  }
}
