package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import java.util.List;

/**
 * A failure that stands in a tree in place of a key or value, and is thrown when a reader gets to
 * it.
 *
 * <p>A parser puts one where it stopped, so that the problems before it are found first and the
 * failure has a path. With a reason for which {@link ReadFailure#isFatal} holds, it ends the
 * reading. With any other, it is a problem only if the value is read, and not if it is skipped.
 */
public final class FaultNode extends TreeNode {
  private final Reason reason;
  private List<String> expected = List.of();
  private String found = "";
  private String hint = "";

  /**
   * Makes a fault.
   *
   * @param summary the words that open the message, which must not quote the input
   * @param start the index in the source at which it is shown
   */
  public FaultNode(Reason reason, String summary, int start) {
    super(ValueKind.STRING, summary, start);
    this.reason = reason;
  }

  /** Returns the fault of a sequence or map beyond the limit of depth. */
  public static FaultNode tooDeep(Bounds bounds, int start) {
    return new FaultNode(
            Reason.LIMIT_EXCEEDED, "nesting is deeper than " + bounds.maxDepth() + " levels", start)
        .hint("raise Limits.withMaxDepth to read it");
  }

  /** Returns the fault of nesting that is within the limit, but that the stack has no room for. */
  public static FaultNode outOfStack() {
    return new FaultNode(Reason.LIMIT_EXCEEDED, "nesting is too deep for this thread's stack", 0)
        .hint("lower Limits.withMaxDepth, or raise -Xss");
  }

  /** Sets the words that complete "expected …", and returns this fault. */
  public FaultNode expected(String expected) {
    this.expected = List.of(expected);
    return this;
  }

  /**
   * Sets what was found, and returns this fault. Input goes through {@link
   * dev.bytecodec.kit.MessageParts} first.
   */
  public FaultNode found(String found) {
    this.found = found;
    return this;
  }

  /** Sets the remedy that closes the message, and returns this fault. */
  public FaultNode hint(String hint) {
    this.hint = hint;
    return this;
  }

  boolean isFatal() {
    return new ReadFailure(reason, 0).isFatal();
  }

  ReadFailure toFailure(long mark) {
    return new ReadFailure(reason, TreeMarks.shownAt(mark, start()))
        .summary(text())
        .expected(expected)
        .found(found)
        .hint(hint);
  }
}
