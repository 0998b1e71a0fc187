package dev.bytecodec.internal.json.stream;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.json.name.PlainText;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/**
 * Finds where a value or comment ends, going on from where the last chunk stopped. It follows only
 * brackets, strings and comments; whether the value is well-formed is for a reader to say.
 */
final class ValueEndFinder {
  /** What {@link #end} returns if more input is needed. */
  static final int OPEN = -1;

  private static final Set<String> LITERALS = Set.of("true", "false", "null");

  private enum Mode {
    BETWEEN,
    WORD,
    STRING,
    ESCAPE,
    SLASH,
    LINE_COMMENT,
    BLOCK_COMMENT,
    STAR
  }

  private final boolean comments;
  private Mode paused = Mode.BETWEEN;
  private int depth;
  private int scanned;
  private int settled;

  ValueEndFinder(boolean comments) {
    this.comments = comments;
  }

  /** Returns whether a byte cannot belong to a number or a literal. */
  static boolean endsWord(int b) {
    return switch (b) {
      case ' ', '\t', '\r', '\n', '{', '}', '[', ']', ',', ':', '"', '/' -> true;
      default -> false;
    };
  }

  /** Forgets the value. */
  void reset() {
    if (scanned > 0) {
      paused = Mode.BETWEEN;
    }
    depth = 0;
    scanned = 0;
    settled = 0;
  }

  /** Returns the length of a start of the open value that cuts no token in two. */
  int settled() {
    return settled;
  }

  /**
   * Returns the index after the value that starts at {@code from}, or {@link #OPEN}. After that it
   * is to be called with more of the same value, wherever that has moved.
   */
  int end(byte[] bytes, int from, int to) {
    Mode mode = paused;
    for (int at = from + scanned; at < to; at++) {
      if (mode == Mode.STRING) {
        at = passPlain(bytes, at, to);
      }
      int b = bytes[at];
      if (mode == Mode.WORD && endsWord(b)) {
        reset();
        // The byte after a faulty word shows the reader that the input does not end there.
        return endsWell(bytes, from, at) ? at : at + 1;
      }
      boolean broken = mode == Mode.STRING && b >= 0 && b < ' ';
      mode = mode == Mode.BETWEEN ? between(b, at + 1 - from) : within(mode, b);
      if (broken || (depth <= 0 && mode == Mode.BETWEEN)) {
        reset();
        return at + 1;
      }
    }
    paused = mode;
    scanned = to - from;
    return OPEN;
  }

  private static boolean endsWell(byte[] bytes, int from, int to) {
    return (bytes[to - 1] >= '0' && bytes[to - 1] <= '9')
        || LITERALS.contains(new String(bytes, from, to - from, StandardCharsets.ISO_8859_1));
  }

  /** Passes over the plain content of a string, but stops before the last byte of the input. */
  private static int passPlain(byte[] bytes, int from, int to) {
    int at = from;
    for (long flags = 0; flags == 0 && at < to - 8; at += Words.firstNonZero(flags)) {
      flags = PlainText.flags(Words.getLong(bytes, at));
    }
    return at;
  }

  private Mode between(int b, int length) {
    switch (b) {
      case '{', '[' -> depth++;
      case '}', ']' -> depth--;
      case ',', ':' -> {}
      case '"' -> {
        return Mode.STRING;
      }
      default -> {
        return b == '/' && comments ? Mode.SLASH : depth == 0 ? Mode.WORD : Mode.BETWEEN;
      }
    }
    settled = length;
    return Mode.BETWEEN;
  }

  private static Mode within(Mode mode, int b) {
    return switch (mode) {
      case BETWEEN, WORD -> mode;
      case STRING -> b == '"' ? Mode.BETWEEN : b == '\\' ? Mode.ESCAPE : mode;
      case ESCAPE -> Mode.STRING;
      case SLASH -> b == '/' ? Mode.LINE_COMMENT : b == '*' ? Mode.BLOCK_COMMENT : Mode.BETWEEN;
      case LINE_COMMENT -> b == '\n' || b == '\r' ? Mode.BETWEEN : mode;
      case BLOCK_COMMENT -> b == '*' ? Mode.STAR : mode;
      case STAR -> b == '/' ? Mode.BETWEEN : b == '*' ? mode : Mode.BLOCK_COMMENT;
    };
  }
}
