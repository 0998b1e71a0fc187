package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.internal.engine.Failures;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tries the variants of an untagged type on one value. Those that {@link Candidates} cannot rule
 * out go first. If none fits, the rest are tried too: one may fit by coercion, and otherwise the
 * failure can say why each did not.
 *
 * <p>Some formats can give a value as several kinds, as YAML's {@code 5} is also a string. The
 * first pass forbids that, and a second allows it if it could help.
 */
public final class Trial {
  private final Candidates candidates;
  private final WireReader in;
  private final ReadContext context;
  private final long start;
  private final int[] order;
  private final long presentKeys;
  private final boolean strictOutside;
  private int refusalsBefore;

  /** The first variant that failed for a value's kind in the strict pass, or -1. */
  private int refused = -1;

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
    this.strictOutside = context.strict;
    context.strict = true;
    context.trials++;
  }

  /** Goes back to the value, and returns the variant to try next, or -1 if all have failed. */
  public int next() {
    in.rewind(start);
    refusalsBefore = context.refusals;
    while (turn < order.length + candidates.all.size()) {
      boolean firstRound = turn < order.length;
      current = firstRound ? order[turn] : turn - order.length;
      turn++;
      boolean due =
          firstRound
              ? candidates.hasKeysOf(current, presentKeys)
              : failures == null || failures[current] == null;
      // After a strict refusal, a variant that lacks a key of the refused one must not win by
      // skipping that key. The lenient pass should get its turn first.
      if (due && (refused < 0 || candidates.needsAllOf(current, refused))) {
        return current;
      }
    }
    if (refused < 0 || strictOutside) {
      return -1;
    }
    context.strict = false;
    refused = -1;
    failures = null;
    turn = 0;
    return next();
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
    if (refused < 0 && context.strict && context.refusals != refusalsBefore) {
      refused = current;
    }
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
    if (refused >= 0 && failures != null) {
      return Objects.requireNonNull(failures[refused]); // An outer trial will retry leniently.
    }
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
        && Arrays.stream(failures).allMatch(failure -> Failures.areSame(first, failure))) {
      return first;
    }
    return new ReadFailure(ReadFailure.Reason.NO_VARIANT_MATCHED, start)
        .summary("no variant of " + candidates.typeName + " fits")
        .variants(reasons);
  }

  private void end() {
    context.strict = strictOutside;
    if (--context.trials == 0) {
      context.refusals = 0;
      context.outcomes = null;
    }
  }
}
