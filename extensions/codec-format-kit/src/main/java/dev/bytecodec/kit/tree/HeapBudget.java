package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.ReadFailure.Reason;

/**
 * Estimates the memory that the tree of one document takes, and stops the tree before it fills the
 * heap. A tree is built whole, skipped values too, and takes many times the size of dense input.
 *
 * <p>A parser passes each node through {@link #keep}, and counts its other large structures with
 * {@link #spend}. Those methods throw {@link ParseAborted} when there is no room.
 *
 * <p>The bound is a share of the heap and not a fixed size, so that it refuses no document which
 * the JVM has room for. Sizes are those of HotSpot with compressed references.
 */
public final class HeapBudget {
  private static final int PERCENT_OF_HEAP = 70;

  /** What classes, codecs and the collector take in any JVM. It matters in a small heap. */
  private static final long RESERVED_BYTES = 16 << 20;

  /** A node, and its slot in the list of its parent. */
  private static final long NODE_BYTES = 38;

  /** A list of items, and the {@link TreeLevel} that reading or skipping opens for it. */
  private static final int CONTAINER_BYTES = 150;

  /** The words of a fault. */
  private static final int FAULT_BYTES = 128;

  /** A string and its array, without the characters. */
  private static final int STRING_BYTES = 44;

  private final long allowance;
  private long spent;

  private HeapBudget(long allowance) {
    this.allowance = allowance;
  }

  /** Returns the budget for reading a source, whose text takes room too. */
  public static HeapBudget of(SourceText source) {
    long heap = Runtime.getRuntime().maxMemory();
    long share = (heap - Math.min(RESERVED_BYTES, heap / 2)) / 100 * PERCENT_OF_HEAP;
    return new HeapBudget(share - source.text().length());
  }

  /** Returns a budget that never runs out, for a writer that checks its own output. */
  public static HeapBudget unlimited() {
    return new HeapBudget(Long.MAX_VALUE);
  }

  /** Returns the size of text that a node keeps. Nodes share the texts of one character. */
  public static long sizeOf(String text) {
    return text.length() <= 1 ? 0 : STRING_BYTES + (long) text.length();
  }

  /** Returns the size of a node, without its text and its items. */
  public static long sizeOf(TreeNode node) {
    return NODE_BYTES
        + (node.isContainer() ? CONTAINER_BYTES : node instanceof FaultNode ? FAULT_BYTES : 0);
  }

  /** Counts a new node with its text, and returns it. */
  public <N extends TreeNode> N keep(N node) {
    spend(sizeOf(node) + sizeOf(node.text()), node.start());
    return node;
  }

  /** Counts memory that stays in use, for the input at an index. */
  public void spend(long bytes, int at) {
    requireRoom(bytes, at);
    spent += bytes;
  }

  /** Takes back memory that was counted and is free again. */
  public void release(long bytes) {
    spent -= bytes;
  }

  /** Returns how much has been counted. */
  public long spent() {
    return spent;
  }

  /**
   * Checks that there is room for memory which is needed only for a moment.
   *
   * @throws ParseAborted if there is not
   */
  public void requireRoom(long bytes, int at) {
    if (spent + bytes > allowance) {
      String summary =
          "the document is too large for the heap's limit of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB";
      throw new ParseAborted(
          new FaultNode(Reason.LIMIT_EXCEEDED, summary, at).hint("raise -Xmx to read it"));
    }
  }
}
