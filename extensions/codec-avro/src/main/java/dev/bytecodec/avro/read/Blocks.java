package dev.bytecodec.avro.read;

import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.util.Arrays;

/**
 * Counts the items of each open array and map through its blocks, and checks what those declare.
 */
public final class Blocks {
  private static final long[] NO_LEVELS = {};

  /** Items without bytes cost their writer nothing, so a document has a budget for them. */
  private static final long FREE_VALUES = 65_536;

  private static final long FREE_VALUES_PER_BYTE = 64;

  /** For each level: the index where its block says that it ends, or 0, above the items left. */
  private long[] levels = NO_LEVELS;

  /** How many values without bytes may still come. */
  long allowance;

  /** Blocks before this index are paid for, if they are read again. */
  private int paidTo;

  Blocks(long allowance) {
    this.allowance = allowance;
  }

  /** Returns how many values without bytes so many bytes may hold. */
  public static long budget(long bytes) {
    return FREE_VALUES + FREE_VALUES_PER_BYTE * bytes;
  }

  /** Returns the failure for more than the {@link #budget}. */
  public static ReadFailure overBudget(long mark, long count) {
    return new ReadFailure(Reason.LIMIT_EXCEEDED, mark)
        .summary("there are more items without bytes than input of this size may have")
        .found("a declared count of " + count);
  }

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
    Node item = in.at.type;
    if (item.empty && in.at.owner.kind == Kind.ARRAY) {
      pay(in, count, item.freeValues);
    } else if (count > in.limit - in.pos) {
      throw in.cutOff().found("a declared count of " + count);
    }
    levels[in.depth] = (end << 32) | (count - 1);
  }

  private void pay(Cursor in, long count, int each) {
    if (in.pos > paidTo) {
      if (count > Integer.MAX_VALUE || count * each > allowance) {
        throw overBudget(in.brokenMark(), count);
      }
      allowance -= count * each;
      paidTo = in.pos;
    }
  }
}
