package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.carry.Attachments;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.Replay;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one decode remembers besides the reader's position: skipped values, running trials and
 * collected failures. It is made only when first needed, so most documents have none.
 */
public final class ReadContext implements Replay {

  /** The position up to which values have been skipped once, by a look ahead. */
  int scannedTo;

  /** The mark after a large value that has been skipped twice, by its position. */
  @Nullable Map<Long, Long> ends;

  /** How many trials of untagged variants are running. */
  int trials;

  /**
   * Whether the innermost trial is in its strict pass, where YAML's {@code 5}, say, is a number and
   * not also a string.
   */
  boolean strict;

  /** How often a strict pass has refused a value during the running trials. */
  int refusals;

  /** What {@link TrialMemo} remembers during the running trials. */
  @Nullable Map<TrialMemo.Key, TrialMemo.Outcome> outcomes;

  /**
   * How many outcomes have been looked up, as a measure of the work of reading a value again. A
   * remembered value counts once, whatever its parts took.
   */
  long lookUps;

  /** The failures so far, if they are being collected. */
  @Nullable List<ReadFailure> failures;

  int maxFailures;

  private ReadContext() {}

  static @Nullable ReadContext ifAny(WireReader in) {
    return Attachments.memory(in) instanceof ReadContext context ? context : null;
  }

  static ReadContext of(WireReader in) {
    ReadContext context = ifAny(in);
    if (context == null) {
      context = new ReadContext();
      Attachments.setMemory(in, context);
    }
    return context;
  }

  @Override
  public boolean isTrying() {
    return trials > 0;
  }

  @Override
  public boolean refusesOtherKind() {
    refusals += strict ? 1 : 0;
    return strict;
  }

  @Override
  public @Nullable Object read(WireReader in, Binding binding) {
    long start = TrialMemo.start(in);
    Object known = TrialMemo.recall(in, binding, start);
    if (TrialMemo.isRecalled(known)) {
      return known;
    }
    try {
      return TrialMemo.succeeded(binding.read(in), in, binding, start);
    } catch (ReadFailure failure) {
      throw TrialMemo.failed(failure, in, binding, start);
    }
  }

  @Override
  public void skip(WireReader in) {
    Lookahead.skip(in);
  }
}
