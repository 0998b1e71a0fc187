package dev.bytecodec.yaml.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.spi.ReadFailure.Reason;
import org.jspecify.annotations.Nullable;

/** Bounds the characters that one kind of shorthand, such as aliases, adds to a document. */
final class Expansion {
  /** What a node counts as, beside the characters of a scalar. */
  static final int NODE_SIZE = 4;

  private static final long LEAST_ALLOWANCE = 1_000_000;
  private static final long ALLOWANCE_PER_CHARACTER = 10;

  private final String shorthand;
  private final long allowance;
  private long added;

  /** Makes a bound. The shorthand is named in the plural. */
  Expansion(String shorthand, int inputLength) {
    this.shorthand = shorthand;
    this.allowance = Math.max(LEAST_ALLOWANCE, ALLOWANCE_PER_CHARACTER * inputLength);
  }

  /** Counts characters, and returns a fault at an index if they are too many. */
  @Nullable FaultNode add(long characters, int at) {
    added += characters;
    if (added <= allowance) {
      return null;
    }
    String summary = shorthand + " add more than " + allowance + " characters to the document";
    return new FaultNode(Reason.LIMIT_EXCEEDED, summary, at);
  }
}
