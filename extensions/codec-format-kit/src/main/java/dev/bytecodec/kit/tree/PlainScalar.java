package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.ValueKind;

/**
 * A scalar that nothing marks as text or as anything else: {@code 5} is a number to a reader that
 * wants one, and {@code "5"} to one that wants a string.
 */
public final class PlainScalar extends Node {
  private final boolean open;

  private PlainScalar(ValueKind kind, String text, int start, boolean open) {
    super(kind, text, start);
    this.open = open;
  }

  /** Returns a number or boolean, by the format's own rules, that is also text as it is spelled. */
  public static Node of(Node resolved) {
    return new PlainScalar(resolved.kind(), resolved.text(), resolved.start(), false);
  }

  /**
   * Returns a string that is also a boolean if it is {@code true} or {@code false}, and a number if
   * it is a {@linkplain Numerals#isDecimal decimal}, {@code NaN}, {@code INF} or {@code Infinity}.
   */
  public static Node ofText(String text, int start) {
    return new PlainScalar(ValueKind.STRING, text, start, true);
  }

  @Override
  public Node as(ValueKind wanted) {
    String text = text();
    if (!open) {
      return wanted == ValueKind.STRING ? string(text, start()) : this;
    }
    return switch (wanted) {
      case BOOLEAN ->
          text.equals("true") || text.equals("false") ? bool(text.equals("true"), start()) : this;
      case INTEGER, DECIMAL ->
          Numerals.isDecimal(text) || namesNoFiniteNumber(text) ? number(text, start()) : this;
      default -> this;
    };
  }

  private static boolean namesNoFiniteNumber(String text) {
    return switch (text) {
      case "NaN", "INF", "+INF", "-INF", "Infinity", "+Infinity", "-Infinity" -> true;
      default -> false;
    };
  }
}
