package dev.bytecodec.json.read;

import dev.bytecodec.bytes.Utf8;
import dev.bytecodec.bytes.WideEncoding;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Works out the line, column and path of a failure by going over the input before it again, so that
 * reading has to keep none of them. That input has been read already, so it is well-formed.
 */
final class Locator {
  /** Set in a mark that lies inside a token, where white space is a fault and not to be skipped. */
  private static final long IN_TOKEN = Long.MIN_VALUE;

  /** One array or object that is open. */
  private static final class Level {
    final boolean object;
    int index;
    int keyAt;
    boolean inValue;

    Level(boolean object) {
      this.object = object;
      this.inValue = !object;
    }
  }

  private final JsonReader in;
  private final Deque<Level> levels = new ArrayDeque<>();

  private Locator(JsonReader in) {
    this.in = in;
  }

  /** Returns the mark of an index inside a string, a number or a literal. */
  static long inToken(int at) {
    return IN_TOKEN | at;
  }

  static Location locate(JsonReader in, long mark) {
    boolean inToken = (mark & IN_TOKEN) != 0;
    int at = inToken ? (int) mark : in.skipSpace((int) mark);
    int line = 1;
    int column = 1;
    for (int i = in.start; i < at; i++) {
      int b = in.buf[i];
      if (b == '\n' || (b == '\r' && (i + 1 == in.limit || in.buf[i + 1] != '\n'))) {
        line++;
        column = 1;
      } else if (!Utf8.isContinuation(b)) {
        column++;
      }
    }
    return new Location(offset(in, at), line, column, new Locator(in).pathAt(at, inToken));
  }

  private static long offset(JsonReader in, int at) {
    if (in.origin == null) {
      return (long) at - in.start;
    }
    WideEncoding wide = in.origin.encoding();
    return in.origin.markLength()
        + (wide == null ? at - in.start : wide.lengthOf(in.buf, in.start, at));
  }

  private DocumentPath pathAt(int end, boolean inToken) {
    int at = in.skipSpace(in.start);
    int previous = 0;
    while (at < end) {
      int next = tokenEnd(at, end);
      previous = in.buf[at];
      if (next < end || !inToken) {
        pass(at);
      }
      at = in.skipSpace(next);
    }
    if (previous == '[' && end < in.limit && in.buf[end] == ']') {
      levels.getLast().inValue = false;
    }
    return openPath();
  }

  private int tokenEnd(int from, int end) {
    int at = from + 1;
    if (in.buf[from] == '"') {
      while (at < end && in.buf[at] != '"') {
        at += in.buf[at] == '\\' ? 2 : 1;
      }
      return Math.min(at + 1, end);
    }
    while (at < end && !isDelimiter(in.buf[from]) && !isDelimiter(in.buf[at])) {
      at++;
    }
    return at;
  }

  private static boolean isDelimiter(byte b) {
    return b <= ' ' || "{}[],:\"".indexOf(b) >= 0;
  }

  /** Follows one whole token. */
  private void pass(int at) {
    int token = in.buf[at];
    if (token == '{' || token == '[') {
      levels.addLast(new Level(token == '{'));
      return;
    }
    if (token == '}' || token == ']') {
      levels.pollLast();
    }
    Level level = levels.peekLast();
    if (level == null) {
      return;
    }
    if (token == ',') {
      level.index++;
    } else if (token == '"' && !level.inValue) {
      level.keyAt = at;
    }
    level.inValue = token == ':' || (token == ',' && !level.object);
  }

  private DocumentPath openPath() {
    int saved = in.pos;
    DocumentPath path = DocumentPath.ROOT;
    for (Level level : levels) {
      if (level.inValue && level.object) {
        in.pos = level.keyAt;
        path = path.key(StringScanner.read(in));
      } else if (level.inValue) {
        path = path.index(level.index);
      }
    }
    in.pos = saved;
    return path;
  }
}
