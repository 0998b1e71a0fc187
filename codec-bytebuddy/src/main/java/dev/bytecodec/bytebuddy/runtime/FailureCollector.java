package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.generator.BoundType;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects failures, for the code that is generated to go on after them.
 *
 * <p>A failure is noted by the innermost container, which then skips the bad value. Having read to
 * its end, that container throws {@link #REPORTED} in place of being built, so nothing follows from
 * an earlier problem and nothing is skipped twice. Inside the trial of an untagged variant nothing
 * is noted: the first failure ends the trial.
 */
@SuppressWarnings(
    "StaticAssignmentOfThrowable") // The two signals have no stack trace and never change.
public final class FailureCollector {
  /** Says that a value has been read to its end, and that its failures are noted. */
  static final ReadFailure REPORTED = new ReadFailure(ReadFailure.Reason.INVALID_VALUE, 0);

  /**
   * Says that there are more failures than the caller wants to hear of. It is fatal, so nothing
   * recovers from it.
   */
  private static final ReadFailure FULL = new ReadFailure(ReadFailure.Reason.LIMIT_EXCEEDED, 0);

  private FailureCollector() {}

  /** Reads a document with code that goes on after failures, and returns them. */
  public static BoundType.Findings collect(Binding collecting, WireReader in, int max) {
    List<ReadFailure> failures = new ArrayList<>();
    ReadContext context = ReadContext.of(in);
    context.failures = failures;
    context.maxFailures = max;
    boolean truncated = false;
    try {
      long start = in.mark();
      try {
        collecting.read(in);
      } catch (ReadFailure failure) {
        recover(failure, in, start);
      }
      in.finish();
    } catch (ReadFailure fatal) {
      truncated = fatal == FULL || failures.size() == max;
      if (!truncated) {
        failures.add(fatal);
      }
    } catch (StackOverflowError e) {
      truncated = true;
    }
    return new BoundType.Findings(failures, truncated);
  }

  /** Returns whether failures are being collected. */
  public static boolean areCollected(WireReader in) {
    ReadContext context = ReadContext.ifAny(in);
    return context != null && context.failures != null;
  }

  /** Notes a failure, or throws it if it is fatal or failures are not being noted. */
  public static void report(ReadFailure failure, WireReader in) {
    ReadContext context = ReadContext.ifAny(in);
    if (context == null || context.failures == null || context.trials > 0 || failure.isFatal()) {
      throw failure;
    }
    if (failure != REPORTED) {
      if (context.failures.size() == context.maxFailures) {
        throw FULL;
      }
      context.failures.add(failure);
    }
  }

  /** Notes the failure of the value at a mark, and goes on after that value. */
  public static void recover(ReadFailure failure, WireReader in, long valueMark) {
    report(failure, in);
    if (failure != REPORTED) {
      in.rewind(valueMark);
      Lookahead.skip(in);
    }
  }

  /** Notes the failure of the key at a mark, and goes on at its value. */
  public static void recoverKey(ReadFailure failure, WireReader in, long keyMark) {
    report(failure, in);
    in.rewind(keyMark);
    in.skipKey();
  }

  /** Returns how many failures are noted. */
  public static int count(WireReader in) {
    ReadContext context = ReadContext.ifAny(in);
    return context == null || context.failures == null ? 0 : context.failures.size();
  }

  /** At the end of a value: fails it if any failure was noted since it began. */
  public static void requireNoneSince(WireReader in, int count) {
    if (count(in) > count) {
      throw REPORTED;
    }
  }

  /** Forgets the failures since a count, which an adapter has dealt with. */
  public static void forgetSince(WireReader in, int count) {
    ReadContext context = ReadContext.ifAny(in);
    if (context != null && context.failures != null) {
      context.failures.subList(count, context.failures.size()).clear();
    }
  }

  /**
   * Returns the failure that ends an adapter's value or a pair, ready to be thrown on. {@link
   * #REPORTED} promises that the value has been read to its end, so for that one the rest is
   * skipped. Any other failure replaces those that were noted inside the value.
   */
  public static ReadFailure complete(
      ReadFailure failure, WireReader in, long valueMark, int countBefore) {
    if (failure == REPORTED) {
      in.rewind(valueMark);
      Lookahead.skip(in);
    } else if (!failure.isFatal()) {
      forgetSince(in, countBefore);
    }
    return failure;
  }

  /** Returns an empty set, for the keys of one map. */
  public static Set<Object> newKeySet() {
    return new HashSet<>();
  }
}
