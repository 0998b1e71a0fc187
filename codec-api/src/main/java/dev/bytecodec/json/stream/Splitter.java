package dev.bytecodec.json.stream;

import dev.bytecodec.json.read.JsonParts;
import dev.bytecodec.json.read.JsonReader;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.ReadFailure;

/** Follows what stands between the values of a stream: white space, or the syntax of one array. */
public final class Splitter {
  private static final int NOTHING = Integer.MIN_VALUE;
  private static final long NO_INDEX = -1;

  private enum Expecting {
    ANY_VALUE,
    ARRAY,
    ELEMENT_OR_BRACKET,
    ELEMENT,
    COMMA_OR_BRACKET,
    NOTHING
  }

  private final Window window;
  private final ValueCutter cutter;
  private Expecting expecting;
  private long index;

  /** Splits the elements of one array, or else values that follow each other. */
  public Splitter(Window window, boolean elements) {
    this.window = window;
    this.cutter = new ValueCutter(window, elements ? 1 : 0);
    this.expecting = elements ? Expecting.ARRAY : Expecting.ANY_VALUE;
  }

  /**
   * Gives the next value to the target. Returns false if the window has no more. After a refusal,
   * it stays where it is.
   */
  public boolean next(Target target) {
    while (true) {
      int token = token();
      if (token == NOTHING
          && (!window.hasEnded()
              || expecting == Expecting.ANY_VALUE
              || expecting == Expecting.NOTHING)) {
        return false;
      }
      if (token == '/' && window.isLenient()) {
        if (!passComment(target)) {
          return false;
        }
      } else if (!passPunctuation(token)) {
        return isValue(token) ? readValue(target) : refuseMisplaced(token, target);
      }
    }
  }

  private int token() {
    byte[] buf = window.buf;
    for (int at = window.pos; at < window.end; at++) {
      int b = buf[at];
      if (b > ' ' || (b != ' ' && b != '\n' && b != '\r' && b != '\t')) {
        window.pos = at;
        return b;
      }
    }
    window.pos = window.end;
    return NOTHING;
  }

  private boolean passPunctuation(int token) {
    if (token == ',' && expecting == Expecting.COMMA_OR_BRACKET) {
      expecting = window.isLenient() ? Expecting.ELEMENT_OR_BRACKET : Expecting.ELEMENT;
    } else if (token == '[' && expecting == Expecting.ARRAY) {
      expecting = Expecting.ELEMENT_OR_BRACKET;
    } else if (token == ']'
        && (expecting == Expecting.COMMA_OR_BRACKET || expecting == Expecting.ELEMENT_OR_BRACKET)) {
      expecting = Expecting.NOTHING;
    } else {
      return false;
    }
    window.pos++;
    return true;
  }

  private boolean isValue(int token) {
    return expecting == Expecting.ANY_VALUE
        || expecting == Expecting.ELEMENT_OR_BRACKET
        || (expecting == Expecting.ELEMENT && token != ']');
  }

  private boolean readValue(Target target) {
    if (!cutter.read(target, index)) {
      return false;
    }
    index++;
    if (expecting != Expecting.ANY_VALUE) {
      expecting = Expecting.COMMA_OR_BRACKET;
    }
    return true;
  }

  private boolean passComment(Target target) {
    int end = cutter.frame(target, NO_INDEX);
    if (end == Framer.OPEN) {
      return false;
    }
    JsonReader in = window.open(end, 0, DocumentPath.ROOT);
    try {
      in.finish();
    } catch (ReadFailure failure) {
      throw target.refusal(failure, in);
    }
    window.pos = end;
    return true;
  }

  /** Has a reader word the failure, or returns false if the token is not all there yet. */
  private boolean refuseMisplaced(int token, Target target) {
    int end = token == '{' || token == '[' ? window.pos + 1 : cutter.frame(target, NO_INDEX);
    if (end == Framer.OPEN) {
      return false;
    }
    JsonReader in = window.open(end, 0, DocumentPath.ROOT);
    try {
      switch (expecting) {
        case ARRAY ->
            throw in.wrongType("an array")
                .hint(
                    token == '{'
                        ? "for values that follow each other, use decodeLines or pushLines"
                        : "");
        case COMMA_OR_BRACKET -> in.nextElement();
        case NOTHING -> in.finish();
        default -> {}
      }
      throw JsonParts.trailingComma(in);
    } catch (ReadFailure failure) {
      throw target.refusal(failure, in);
    }
  }
}
