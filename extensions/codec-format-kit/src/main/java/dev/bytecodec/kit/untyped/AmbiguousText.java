package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;

/**
 * A string that is also a boolean if it is {@code true} or {@code false}, and a number if it is a
 * {@linkplain Numerals#isDecimal decimal}, {@code NaN}, {@code INF} or {@code Infinity}.
 */
final class AmbiguousText extends TreeNode {
  AmbiguousText(String text, int start) {
    super(ValueKind.STRING, text, start);
  }

  @Override
  public TreeNode as(ValueKind wanted) {
    String text = text();
    return switch (wanted) {
      case BOOLEAN ->
          text.equals("true") || text.equals("false") ? bool(text.equals("true"), start()) : this;
      case INTEGER, DECIMAL ->
          Numerals.isDecimal(text) || isNanOrInfinity(text) ? number(text, start()) : this;
      default -> this;
    };
  }

  private static boolean isNanOrInfinity(String text) {
    return switch (text) {
      case "NaN", "INF", "+INF", "-INF", "Infinity", "+Infinity", "-Infinity" -> true;
      default -> false;
    };
  }
}
