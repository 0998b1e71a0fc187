package dev.bytecodec.avro.read;

import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import java.util.Arrays;

/**
 * Counts the items of each open array and map through its blocks, and checks what those declare.
 */
final class Blocks {
  private static final long[] NO_LEVELS = {};

  /** For each level: the index where its block says that it ends, or 0, above the items left. */
  private long[] levels = NO_LEVELS;

  void open(int depth) {
    if (depth >= levels.length) {
      levels = Arrays.copyOf(levels, 2 * depth + 2);
    }
    levels[depth] = 0;
  }

  /** Goes on to the next item of the innermost level, and returns whether there is one. */
  boolean next(Cursor in) {
    long level = levels[in.depth];
    if ((int) level > 0) {
      levels[in.depth] = level - 1;
      return true;
    }
    if (level != 0 && level >>> 32 != in.pos) {
      throw in.malformed("a block is not of the size that it declares");
    }
    long count = in.takeLong();
    if (count != 0) {
      start(in, count);
    }
    return count != 0;
  }

  private void start(Cursor in, long declared) {
    long end = 0;
    if (declared < 0) {
      int first = in.take(in.takeLong());
      end = in.pos;
      in.pos = first;
    }
    long count = declared == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(declared);
    Node container = in.at.owner;
    if (!in.at.type.empty || container.kind != Kind.ARRAY) {
      if (count > in.limit - in.pos) {
        throw in.cutOff().found("a declared count of " + count);
      }
    } else if (count > Integer.MAX_VALUE) {
      throw Quotas.tooManyValues(in.brokenMark(), count);
    }
    in.payForItems(container, (int) count);
    levels[in.depth] = (end << 32) | (count - 1);
  }
}
