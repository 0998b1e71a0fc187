package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;

/**
 * Reads the sloppy forms that {@code @Coerce} accepts. Each test consumes a value only if it
 * returns true.
 */
public final class Coercions {
  private Coercions() {}

  /** Returns whether the next value is text. */
  public static boolean isText(WireReader in) {
    return in.peek() == ValueKind.STRING;
  }

  /** Reads text, or a number or boolean as text. */
  public static String readText(WireReader in) {
    return switch (in.peek()) {
      case INTEGER, DECIMAL -> in.readNumberText();
      case BOOLEAN -> String.valueOf(in.readBoolean());
      default -> in.readString();
    };
  }

  /** Passes text that is one of the given ones. */
  public static boolean tryMarker(WireReader in, NameTable markers) {
    long mark = in.mark();
    return (isText(in) && in.findName(markers) >= 0) || undo(in, mark);
  }

  /** Passes an empty map. */
  public static boolean tryEmptyMap(WireReader in) {
    long mark = in.mark();
    return (in.peek() == ValueKind.MAP && !in.beginMap()) || undo(in, mark);
  }

  /** Passes an empty sequence. */
  public static boolean tryEmptySeq(WireReader in) {
    long mark = in.mark();
    return (in.peek() == ValueKind.SEQUENCE && !in.beginSeq()) || undo(in, mark);
  }

  /** Returns whether the next value stands for a sequence of itself alone. */
  public static boolean isBareElement(WireReader in) {
    ValueKind kind = in.peek();
    return kind != ValueKind.SEQUENCE && kind != ValueKind.NULL;
  }

  private static boolean undo(WireReader in, long mark) {
    in.rewind(mark);
    return false;
  }
}
