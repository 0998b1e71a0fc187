package dev.bytecodec.internal.engine;

import dev.bytecodec.carry.Attachments;
import dev.bytecodec.carry.ReadMemory;
import dev.bytecodec.spi.WireReader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a reader's memory offers to code that reads a whole value of any shape. While untagged
 * variants are tried, a value may be read once for each level above it, unless its parts are
 * remembered.
 */
public interface Replay extends ReadMemory {
  /** Returns the reader's, if a trial is running. */
  static @Nullable Replay inTrial(WireReader in) {
    return Attachments.memory(in) instanceof Replay replay && replay.isTrying() ? replay : null;
  }

  /** Reads the next value, which is not null, with a binding: once, if a trial is running. */
  static Object readOnce(WireReader in, Binding binding) {
    Replay replay = inTrial(in);
    return Objects.requireNonNull(replay == null ? binding.read(in) : replay.read(in, binding));
  }

  /** Returns whether a trial is running. */
  boolean isTrying();

  /**
   * Returns whether a reader has to refuse to give a value as another kind than it looks, such as a
   * plain {@code 5} as a string. A later variant may take it as it looks; if none does, the trial
   * is run again without this rule.
   */
  boolean refusesOtherKind();

  /** Reads the next value with a binding, unless that binding has read it before. */
  @Nullable Object read(WireReader in, Binding binding);

  /** Skips the next value, jumping over what has been skipped before. */
  void skip(WireReader in);
}
