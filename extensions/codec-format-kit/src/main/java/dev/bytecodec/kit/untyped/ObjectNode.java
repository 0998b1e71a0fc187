package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.Node;
import dev.bytecodec.spi.ValueKind;

/** A map that knows which keys it was shaped for. */
final class ObjectNode extends Node {
  final Keys keys;

  ObjectNode(Keys keys, int start) {
    super(ValueKind.MAP, "", start);
    this.keys = keys;
  }
}
