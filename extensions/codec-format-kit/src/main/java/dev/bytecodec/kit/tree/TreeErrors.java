package dev.bytecodec.kit.tree;

import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.internal.message.Quoted;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;

/** Words the failures of a tree reader. None of this runs for good input. */
final class TreeErrors {
  private TreeErrors() {}

  static ReadFailure wrongType(TreeNode node, long mark, String expected) {
    if (node instanceof FaultNode fault) {
      return fault.toFailure(mark);
    }
    if (node.kind() == ValueKind.NULL) {
      return ReadFailure.nullNotAllowed(mark, expected);
    }
    return new ReadFailure(Reason.INVALID_TYPE, mark)
        .expected(expected)
        .found(describe(node))
        .hint(node.kind() == ValueKind.STRING ? Quoted.hint(node.text(), expected) : "");
  }

  static ReadFailure invalid(TreeNode node, long mark, String expected) {
    return new ReadFailure(Reason.INVALID_VALUE, mark).expected(expected).found(describe(node));
  }

  static String describe(TreeNode node) {
    return switch (node.kind()) {
      case MAP -> "an object";
      case SEQUENCE -> "an array";
      case BYTES -> "a byte string";
      case STRING -> Excerpts.quote(node.text());
      default -> Excerpts.cut(node.text());
    };
  }

  /** Returns the text of a key, or for one that has none, words for what it is. */
  static String label(TreeNode key) {
    return key.isContainer() ? "<" + describe(key) + ">" : key.text();
  }
}
