package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import java.util.List;

/**
 * A failure that waits in a tree until it is read. Put where a parser stopped, as the next key or
 * value, it lets the problems before it be found first, and gives the failure its path. One whose
 * reason does not end the reading can be skipped.
 */
public final class Fault extends Node {
  private final Reason reason;
  private List<String> expected = List.of();
  private String found = "";
  private String hint = "";

  /** Makes a fault with words that quote no input. */
  public Fault(Reason reason, String summary, int start) {
    super(ValueKind.STRING, summary, start);
    this.reason = reason;
  }

  /** Returns the fault of a sequence or map beyond the limit of depth. */
  public static Fault tooDeep(Bounds bounds, int start) {
    return new Fault(
            Reason.LIMIT_EXCEEDED, "nesting is deeper than " + bounds.maxDepth() + " levels", start)
        .hint("raise Limits.withMaxDepth to read it");
  }

  /** Returns the fault of nesting that is within the limit, but that the stack has no room for. */
  public static Fault outOfStack() {
    return new Fault(Reason.LIMIT_EXCEEDED, "nesting is too deep for this thread's stack", 0)
        .hint("lower Limits.withMaxDepth, or raise -Xss");
  }

  /** Sets the words that complete "expected …", and returns this fault. */
  public Fault expected(String expected) {
    this.expected = List.of(expected);
    return this;
  }

  /** Sets what was found, already cut short and escaped, and returns this fault. */
  public Fault found(String found) {
    this.found = found;
    return this;
  }

  /** Sets the remedy that closes the message, and returns this fault. */
  public Fault hint(String hint) {
    this.hint = hint;
    return this;
  }

  boolean isFatal() {
    return new ReadFailure(reason, 0).isFatal();
  }

  ReadFailure toFailure(long mark) {
    return new ReadFailure(reason, Marks.shownAt(mark, start()))
        .summary(text())
        .expected(expected)
        .found(found)
        .hint(hint);
  }
}
