package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.ValueKind;

/**
 * A number or boolean that nothing marks as one, as in YAML. {@code 5} is a number to a reader that
 * takes any kind, and {@code "5"} to one that wants a string. An untagged type prefers a variant
 * that takes it as a number.
 */
public final class PlainScalar extends TreeNode {
  private PlainScalar(ValueKind kind, String text, int start) {
    super(kind, text, start);
  }

  /** Returns a node that is the given number or boolean, and also a string as it is spelled. */
  public static TreeNode of(TreeNode resolved) {
    return new PlainScalar(resolved.kind(), resolved.text(), resolved.start());
  }

  @Override
  public TreeNode as(ValueKind wanted) {
    return wanted == ValueKind.STRING ? string(text(), start()) : this;
  }
}
