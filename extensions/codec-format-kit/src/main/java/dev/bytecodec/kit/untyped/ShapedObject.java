package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;

/** A map that knows which keys it was shaped for. */
final class ShapedObject extends TreeNode {
  final ObjectKeys keys;

  ShapedObject(ObjectKeys keys, int start) {
    super(ValueKind.MAP, "", start);
    this.keys = keys;
  }
}
