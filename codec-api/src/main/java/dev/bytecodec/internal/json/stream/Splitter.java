package dev.bytecodec.internal.json.stream;

import dev.bytecodec.internal.json.read.JsonParts;
import dev.bytecodec.internal.json.read.JsonReader;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.ReadFailure;
import org.jspecify.annotations.Nullable;

/** Follows what stands between the values of a stream: white space, or the syntax of one array. */
public final class Splitter {
  private static final int NOTHING = Integer.MIN_VALUE;
  private static final long NO_INDEX = -1;

  // The states, named for what may come next. They are ints because storing an enum costs a GC
  // barrier.
  private static final int ANY_VALUE = 0;
  private static final int ARRAY = 1;
  private static final int ELEMENT_OR_BRACKET = 2;
  private static final int ELEMENT = 3;
  private static final int COMMA_OR_BRACKET = 4;
  private static final int END = 5;

  private final Window window;
  private final ValueCutter cutter;
  private int expecting;
  private long index;

  /** Splits the elements of one array, or else values that follow each other. */
  public Splitter(Window window, boolean elements) {
    this.window = window;
    this.cutter = new ValueCutter(window, elements ? 1 : 0);
    this.expecting = elements ? ARRAY : ANY_VALUE;
  }

  /**
   * Returns what the target reads from the next value, or {@link ValueDecoder#NONE} if the window
   * has no more. After a refusal, it stays where it is.
   */
  public @Nullable Object next(ValueDecoder target) {
    while (true) {
      int token = token();
      if (token == NOTHING && (!window.hasEnded() || expecting == ANY_VALUE || expecting == END)) {
        return ValueDecoder.NONE;
      }
      if (token == '/' && window.isLenient()) {
        if (!passComment(target)) {
          return ValueDecoder.NONE;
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
    if (token == ',' && expecting == COMMA_OR_BRACKET) {
      expecting = window.isLenient() ? ELEMENT_OR_BRACKET : ELEMENT;
    } else if (token == '[' && expecting == ARRAY) {
      expecting = ELEMENT_OR_BRACKET;
    } else if (token == ']' && (expecting == COMMA_OR_BRACKET || expecting == ELEMENT_OR_BRACKET)) {
      expecting = END;
    } else {
      return false;
    }
    window.pos++;
    return true;
  }

  private boolean isValue(int token) {
    return expecting == ANY_VALUE
        || expecting == ELEMENT_OR_BRACKET
        || (expecting == ELEMENT && token != ']');
  }

  private @Nullable Object readValue(ValueDecoder target) {
    Object value = cutter.read(target, index);
    if (value != ValueDecoder.NONE) {
      index++;
      if (expecting != ANY_VALUE) {
        expecting = COMMA_OR_BRACKET;
      }
    }
    return value;
  }

  private boolean passComment(ValueDecoder target) {
    int end = cutter.frame(target, NO_INDEX);
    if (end == ValueEndFinder.OPEN) {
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

  /**
   * Lets a reader report the misplaced token, or returns {@link ValueDecoder#NONE} if the token is
   * not all there yet.
   */
  private Object refuseMisplaced(int token, ValueDecoder target) {
    int end = token == '{' || token == '[' ? window.pos + 1 : cutter.frame(target, NO_INDEX);
    if (end == ValueEndFinder.OPEN) {
      return ValueDecoder.NONE;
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
        case END -> in.finish();
        default -> {}
      }
      throw JsonParts.trailingComma(in);
    } catch (ReadFailure failure) {
      throw target.refusal(failure, in);
    }
  }
}
