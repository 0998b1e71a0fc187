package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.carry.Attachments;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the value or failure that reading a type at a place gave, while untagged variants are
 * being tried. Without it, each variant of each level would decode all the levels below it again.
 *
 * <p>An outcome takes a hundred bytes. So once there are many, that of a value which is quick to
 * read again is not kept.
 */
public final class TrialMemo {
  /** What {@link #recall} returns if nothing is remembered. */
  private static final Object NOTHING = new Object();

  /** A large odd number, so that marks whose halves both differ a little do not collide. */
  private static final int SCATTER = 0x9E3779B9;

  record Key(Object type, long position, boolean strict) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && type == that.type
          && position == that.position
          && strict == that.strict;
    }

    @Override
    public int hashCode() {
      // The whole mark counts: in a positional format, many values may start at one byte.
      return System.identityHashCode(type) + (int) position + (int) (position >>> 32) * SCATTER;
    }
  }

  /**
   * The value or failure of one reading.
   *
   * @param lookUps how many look-ups the context had counted when the reading began
   */
  record Outcome(@Nullable Object value, long end, @Nullable ReadFailure failure, long lookUps) {}

  /** A value is quick to read again if it takes no more look-ups and bytes than these. */
  private static final int FEW_LOOK_UPS = 8;

  private static final int FEW_BYTES = 1024;

  private static final int ALWAYS_KEPT = 1 << 16;

  private static final long NO_TRIAL = -1;

  private TrialMemo() {}

  /** Returns whether a trial is running. */
  public static boolean isActive(WireReader in) {
    return Attachments.memory(in) instanceof ReadContext context && context.isTrying();
  }

  /**
   * Returns the mark of the next value, after any white space so that it is always the same.
   * Outside a trial it returns {@link #NO_TRIAL}.
   */
  public static long start(WireReader in) {
    if (!isActive(in)) {
      return NO_TRIAL;
    }
    in.peek();
    return in.mark();
  }

  /**
   * If the outcome for the value at the mark is remembered, skips the value and returns it, or
   * throws its failure. Otherwise it returns what {@link #isRecalled} rejects.
   */
  public static @Nullable Object recall(WireReader in, Object type, long start) {
    return start == NO_TRIAL ? NOTHING : lookUp(in, type, start);
  }

  private static @Nullable Object lookUp(WireReader in, Object type, long start) {
    ReadContext context = ReadContext.of(in);
    context.lookUps++;
    Key key = new Key(type, start, context.strict);
    Outcome outcome = outcomes(context).get(key);
    if (outcome == null) {
      // Until the real outcome is known, a failure stands in for it. A type that meets itself again
      // at the same place has consumed nothing in between, and would recurse for ever.
      ReadFailure loop =
          new ReadFailure(ReadFailure.Reason.INVALID_TYPE, start)
              .summary("the value would have to hold itself");
      outcomes(context).put(key, new Outcome(null, start, loop, context.lookUps));
      return NOTHING;
    }
    if (outcome.failure() != null) {
      // The strict pass may have caused this failure. Count that again, so that a lenient pass
      // follows.
      context.refusals += context.strict && context.refusals > 0 ? 1 : 0;
      throw outcome.failure();
    }
    in.rewind(outcome.end());
    return outcome.value();
  }

  /** Returns whether {@link #recall} found a value. */
  public static boolean isRecalled(@Nullable Object recalled) {
    return recalled != NOTHING;
  }

  /** Remembers the value that was just read, and returns it. */
  public static @Nullable Object succeeded(
      @Nullable Object value, WireReader in, Object type, long start) {
    if (start != NO_TRIAL) {
      remember(in, type, start, value, null);
    }
    return value;
  }

  /** Remembers a failure, and returns it. */
  public static ReadFailure failed(ReadFailure failure, WireReader in, Object type, long start) {
    if (start != NO_TRIAL) {
      remember(in, type, start, null, failure);
    }
    return failure;
  }

  private static Map<Key, Outcome> outcomes(ReadContext context) {
    if (context.outcomes == null) {
      context.outcomes = new HashMap<>();
    }
    return context.outcomes;
  }

  /**
   * Stores an outcome. This method has to stay too large for C1 to inline, or it would enlarge the
   * stack frame of each level of nesting.
   */
  private static void remember(
      WireReader in,
      Object type,
      long start,
      @Nullable Object value,
      @Nullable ReadFailure failure) {
    ReadContext context = ReadContext.of(in);
    Key key = new Key(type, start, context.strict);
    Outcome begun = outcomes(context).remove(key);
    long before = begun == null ? 0 : begun.lookUps();
    long end = failure == null ? in.mark() : start;
    if (outcomes(context).size() < ALWAYS_KEPT
        || context.lookUps - before > FEW_LOOK_UPS
        || (int) end - (int) start > FEW_BYTES) {
      outcomes(context).put(key, new Outcome(value, end, failure, before));
      context.lookUps = before;
    }
  }
}
