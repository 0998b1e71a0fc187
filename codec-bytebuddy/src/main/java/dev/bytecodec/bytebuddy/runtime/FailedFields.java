package dev.bytecodec.bytebuddy.runtime;

import java.util.BitSet;

/**
 * Records which nodes of a table have failed in one value, while failures are collected. Whatever
 * does not depend on those is still built and checked, so that a bad field does not hide what is
 * wrong with a flattened type beside it.
 */
public final class FailedFields {
  /**
   * How the nodes of a table depend on each other.
   *
   * @param parents the group above each node, or -1
   * @param parameters whether that group's creator takes the node
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Tree(int[] parents, boolean[] parameters) {
    /** Returns a new record for one value, in which nothing has failed yet. */
    public FailedFields start() {
      return new FailedFields(this);
    }
  }

  private final Tree tree;
  private final BitSet damaged = new BitSet(0);
  private final BitSet unbuilt = new BitSet(0);

  private FailedFields(Tree tree) {
    this.tree = tree;
  }

  /**
   * Notes that a node has failed. Every group above it has then failed too, and one whose creator
   * takes a failed node cannot be built.
   */
  public void mark(int failed) {
    for (int node = failed; node >= 0; node = tree.parents()[node]) {
      damaged.set(node);
      if (tree.parameters()[node] && tree.parents()[node] >= 0) {
        unbuilt.set(tree.parents()[node]);
      }
    }
  }

  /**
   * Notes the required slots that were not seen, of which the lowest bit stands for {@code
   * firstIndex}.
   */
  public void markMissing(int firstIndex, long required, long seen) {
    for (long left = required & ~seen; left != 0; left &= left - 1) {
      mark(firstIndex + Long.numberOfTrailingZeros(left));
    }
  }

  /** Notes that a group's creator failed. */
  public void markUnbuilt(int group) {
    unbuilt.set(group);
    mark(group);
  }

  /** Returns whether neither a node nor any below it has failed. */
  public boolean isSound(int node) {
    return !damaged.get(node);
  }

  /** Returns whether a group's object can be made, or has been. */
  public boolean isBuildable(int group) {
    return !unbuilt.get(group);
  }
}
