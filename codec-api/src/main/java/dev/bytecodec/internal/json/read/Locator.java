package dev.bytecodec.internal.json.read;

import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out the line, column and path of failures by going over the input before them again, so
 * that reading has to keep none of them. That input has been read already, so it is well-formed.
 * One pass serves any number of marks.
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
    @Nullable String key;

    Level(boolean object) {
      this.object = object;
      this.inValue = !object;
    }
  }

  private final JsonReader in;
  private final LineCounter lines;
  private final Deque<Level> levels = new ArrayDeque<>();
  private int nextToken;
  private int lastToken;

  private Locator(JsonReader in) {
    this.in = in;
    this.lines = new LineCounter(in);
    this.nextToken = Spaces.skip(in, in.start);
  }

  /** Returns the mark of an index inside a string, a number or a literal. */
  static long inToken(int at) {
    return IN_TOKEN | at;
  }

  static List<Location> locate(JsonReader in, long[] marks) {
    Locator locator = new Locator(in);
    List<Location> locations = new ArrayList<>();
    for (long mark : marks) {
      boolean inToken = (mark & IN_TOKEN) != 0;
      int at = inToken ? (int) mark : Spaces.skip(in, (int) mark);
      locations.add(locator.lines.locate(at, locator.pathAt(at, inToken)));
    }
    return locations;
  }

  private DocumentPath pathAt(int end, boolean inToken) {
    while (nextToken < end) {
      int after = tokenEnd(nextToken, end);
      if (after == end && inToken) {
        break;
      }
      pass(nextToken);
      nextToken = Spaces.skip(in, after);
    }
    boolean atEndOfEmpty =
        lastToken == '[' && nextToken == end && end < in.limit && in.buf[end] == ']';
    DocumentPath path = InputOrigin.of(in).start().path();
    for (Level level : levels) {
      if (level.inValue && level.object) {
        path = path.key(keyOf(level));
      } else if (level.inValue && !(atEndOfEmpty && level == levels.getLast())) {
        path = path.index(level.index);
      }
    }
    return path;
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
    lastToken = token;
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
      level.key = null;
    }
    level.inValue = token == ':' || (token == ',' && !level.object);
  }

  private String keyOf(Level level) {
    if (level.key == null) {
      int saved = in.pos;
      in.pos = level.keyAt;
      level.key = StringScanner.read(in);
      in.pos = saved;
    }
    return level.key;
  }
}
