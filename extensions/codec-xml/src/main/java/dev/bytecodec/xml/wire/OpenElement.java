package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.untyped.Part.Look;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.util.ArrayList;
import java.util.List;

/** An element whose end tag is still to come, with the text that it has so far. */
final class OpenElement {
  final Element element;
  final StringBuilder text = new StringBuilder(0);

  /** How many namespace declarations are in scope. */
  final int namespaces;

  private final List<String> pieces = new ArrayList<>();
  private int pieceStart;

  OpenElement(Element element, int namespaces) {
    this.element = element;
    this.namespaces = namespaces;
  }

  void addChild(Element child) {
    endPiece();
    element.addChild(child);
  }

  private void endPiece() {
    String piece = text.substring(pieceStart);
    if (!piece.isBlank()) {
      pieces.add(piece);
    }
    pieceStart = text.length();
  }

  /** Completes the element, whose end tag is at an index. */
  void close(int end) {
    endPiece();
    element.text = TreeNode.shared(text.toString());
    element.pieces = pieces.size() > 1 ? pieces : List.of();
    element.end = end;
    if (element.mark == Look.NULL && !(pieces.isEmpty() && element.children.isEmpty())) {
      element.mark = null;
      element.children = List.of();
      element.fault =
          new FaultNode(Reason.INVALID_VALUE, "the element is nil, but has content", element.start)
              .hint("remove the content, or xsi:nil");
    }
  }
}
