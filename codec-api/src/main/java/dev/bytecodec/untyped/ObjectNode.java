package dev.bytecodec.untyped;

import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.tree.Node;

/** A map that knows which keys it was shaped for. */
final class ObjectNode extends Node {
  final Keys keys;

  ObjectNode(Keys keys, int start) {
    super(ValueKind.MAP, "", start);
    this.keys = keys;
  }
}
