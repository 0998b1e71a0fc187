package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.ValueKind;

/**
 * A string that a {@link TreeWriter} made from a value with a text form, such as a time or a number
 * that is a key. A printer whose format has a spelling of its own for the value can use that; any
 * other treats this as a string.
 */
public final class TextFormNode extends TreeNode {

  private final Object value;

  TextFormNode(Object value, String text) {
    super(ValueKind.STRING, text, 0);

    this.value = value;
  }

  /** Returns the Java value that the text stands for. */
  public Object value() {
    return value;
  }
}
