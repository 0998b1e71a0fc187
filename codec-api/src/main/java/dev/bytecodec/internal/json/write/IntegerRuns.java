package dev.bytecodec.internal.json.write;

import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.number.IntegerPrinter;

/**
 * Writes the elements of an array of integers, with commas between them. Each type has its own loop
 * because primitive arrays share no type. Only ints are tried in pairs, since the test slows large
 * numbers and longs are seldom small.
 */
final class IntegerRuns extends OutOfLine {
  /**
   * How many integers are written after one check that the buffer has room. Each is followed by a
   * comma, and the last of those is taken back.
   */
  private static final int RUN = 128;

  private static final int ROOM = RUN * IntegerPrinter.MAX_LENGTH;

  private IntegerRuns() {}

  static void write(JsonWriter out, int[] values) {
    for (int i = 0; i < values.length; ) {
      int end = i + Math.min(values.length - i, RUN);
      byte[] bytes = out.room(ROOM);
      int at = out.pos;
      // Pairs stop at the first that does not fit, so mixed sizes cost a run one wrong branch.
      for (; i < end - 1 && SmallPairs.fit(values[i], values[i + 1]); i += 2) {
        at = SmallPairs.print(values[i], values[i + 1], bytes, at);
      }
      for (; i < end; i++) {
        at = IntegerPrinter.printListed(values[i], bytes, at);
      }
      out.pos = i == values.length ? at - 1 : at;
    }
  }

  static void write(JsonWriter out, long[] values) {
    for (int i = 0; i < values.length; ) {
      int end = i + Math.min(values.length - i, RUN);
      byte[] bytes = out.room(ROOM);
      int at = out.pos;
      for (; i < end; i++) {
        at = IntegerPrinter.printListed(values[i], bytes, at);
      }
      out.pos = i == values.length ? at - 1 : at;
    }
  }
}
