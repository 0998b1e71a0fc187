package dev.bytecodec.kit.tree;

/**
 * The parts of a tree reader's mark. The low half is the number of a slot in a {@link TreeLevel}.
 * The high half says where a problem is shown: zero for the start of the node in that slot, all
 * ones for its end, and else one more than an index in the source.
 */
final class TreeMarks {
  private static final int END = -1;

  private TreeMarks() {}

  static long endOf(int slot) {
    return ((long) END << 32) | slot;
  }

  static long shownAt(long mark, int index) {
    return ((index + 1L) << 32) | (int) mark;
  }

  /** Returns the index in the source of a mark, given the node in its slot. */
  static int indexOf(long mark, int start, int end) {
    int high = (int) (mark >>> 32);
    return high == 0 ? start : high == END ? end : high - 1;
  }
}
