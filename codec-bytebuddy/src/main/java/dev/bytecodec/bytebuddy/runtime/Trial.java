package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The trying of an untagged type's variants on one value. Those with a chance go first. If none
 * fits, the rest are tried too: one may fit by coercion, and otherwise the failure can say why each
 * did not.
 */
public final class Trial {
  private final Candidates candidates;
  private final WireReader in;
  private final ReadContext context;
  private final long start;
  private final int[] order;
  private final long presentKeys;
  private int turn;
  private int current;
  private @Nullable ReadFailure @Nullable [] failures;

  Trial(Candidates candidates, WireReader in, long start, int[] order, long presentKeys) {
    this.candidates = candidates;
    this.in = in;
    this.context = ReadContext.of(in);
    this.start = start;
    this.order = order;
    this.presentKeys = presentKeys;
    context.trials++;
  }

  /** Goes back to the value, and returns the variant to try next, or -1 if all have failed. */
  public int next() {
    in.rewind(start);
    while (turn < order.length + candidates.all.size()) {
      boolean firstRound = turn < order.length;
      current = firstRound ? order[turn] : turn - order.length;
      turn++;
      if (firstRound
          ? candidates.hasKeysOf(current, presentKeys)
          : failures == null || failures[current] == null) {
        return current;
      }
    }
    return -1;
  }

  /** Notes why the variant did not fit. A fatal failure ends the trial. */
  public void failed(ReadFailure failure) {
    if (failure.isFatal()) {
      end();
      throw failure;
    }
    if (failures == null) {
      failures = new ReadFailure[candidates.all.size()];
    }
    failures[current] = failure;
  }

  /** Ends the trial with the value of the variant that fit. */
  public Object succeeded(Object value) {
    end();
    return value;
  }

  /**
   * Ends the trial, and returns its failure. The given one says why no tagged variant fit, if there
   * are any.
   */
  public ReadFailure exhausted(@Nullable ReadFailure tagged) {
    end();
    Map<String, ReadFailure> reasons = new LinkedHashMap<>();
    if (tagged != null) {
      reasons.put("a tagged variant", tagged);
    }
    for (int i = 0; failures != null && i < failures.length; i++) {
      reasons.put(candidates.all.get(i).name(), Objects.requireNonNull(failures[i]));
    }
    // Flattened variants share the fields around them, so a failure that they all have is one of
    // those.
    ReadFailure first = Objects.requireNonNull(reasons.get(candidates.all.get(0).name()));
    if (candidates.flattened
        && failures != null
        && failures.length > 1
        && Arrays.stream(failures).allMatch(first::isSameAs)) {
      return first;
    }
    return new ReadFailure(ReadFailure.Reason.NO_VARIANT_MATCHED, start)
        .summary("no variant of " + candidates.typeName + " fits")
        .variants(reasons);
  }

  private void end() {
    if (--context.trials == 0) {
      context.outcomes = null;
    }
  }
}
