package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.Locale;

/** Takes text as a scalar. Space around it counts only in a string or a character. */
final class TextScalars {
  /** No integer of a primitive type needs more characters, so no more are converted to find out. */
  private static final int MAX_PRIMITIVE_LENGTH = 40;

  private TextScalars() {}

  /**
   * Returns a boolean or number if the text is just what would be written for it, else a string.
   */
  static TreeNode infer(String text, int start) {
    if (text.equals("true") || text.equals("false")) {
      return TreeNode.bool(text.equals("true"), start);
    }
    // 007 and 12e34 are more often codes than numbers.
    boolean number =
        Numerals.isDecimal(text)
            && Numerals.toJson(text).equalsIgnoreCase(text)
            && text.indexOf('e') < 0
            && (text.indexOf('E') < 0
                || text.indexOf('.') >= 0
                || text.contains("E+")
                || text.contains("E-"));
    return number ? TreeNode.number(text, start) : TreeNode.string(text, start);
  }

  /** Returns whether the empty string is a value of a scalar type. */
  static boolean holdsEmptyText(WireType type) {
    return switch (type.kind()) {
      case STRING -> type.remark().isEmpty();
      case BYTES -> true;
      case ENUM -> VariantTags.named(type, "") != null;
      default -> type.javaClass() == URI.class;
    };
  }

  /** Returns whether text is no value of a scalar type, but only the lack of one. */
  static boolean isBlank(String text, WireType type) {
    return !holdsEmptyText(type) && trimmed(text, type).isEmpty();
  }

  private static String trimmed(String text, WireType type) {
    boolean exact =
        switch (type.kind()) {
          case STRING -> type.remark().isEmpty();
          case ENUM -> VariantTags.named(type, text) != null;
          default -> type.javaClass() == Character.class;
        };
    return exact ? text : text.strip();
  }

  /** Returns the usual spelling of a tag. */
  static String canonical(String text, Kind kind) {
    return switch (kind) {
      case BOOLEAN -> bool(text.strip(), 0).text();
      case INTEGER -> Numerals.isDecimal(text.strip()) ? Numerals.toJson(text.strip()) : text;
      default -> text;
    };
  }

  /** Returns text as a scalar of a type, or as a string if it is none. */
  static TreeNode of(String given, int start, WireType type) {
    String text = trimmed(given, type);
    return switch (type.kind()) {
      case BOOLEAN -> bool(text, start);
      case INTEGER, NUMBER -> number(text, start);
      case BYTES -> TreeNode.string(withoutLineBreaks(text), start);
      default -> TreeNode.string(text, start);
    };
  }

  static TreeNode number(String text, int start) {
    return new AmbiguousText(text, start).as(ValueKind.DECIMAL);
  }

  /**
   * Takes the usual words for true and false. XML Schema also allows 1 and 0, and an HTML checkbox
   * sends "on".
   */
  static TreeNode bool(String text, int start) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "1", "on", "yes" -> TreeNode.bool(true, start);
      case "false", "0", "off", "no" -> TreeNode.bool(false, start);
      default -> TreeNode.string(text, start);
    };
  }

  /**
   * Joins base64 that is broken into indented lines, as it often is in XML. Spaces in a single line
   * are kept and so refused, since they may be plus signs that a form did not escape.
   */
  private static String withoutLineBreaks(String base64) {
    return base64.indexOf('\n') < 0
        ? base64
        : base64.replace("\n", "").replace("\r", "").replace("\t", "").replace(" ", "");
  }

  /** Returns whether a type will accept what {@link #of} gave, as far as its description tells. */
  static boolean suits(TreeNode value, WireType type) {
    return switch (type.kind()) {
      case BOOLEAN -> value.kind() == ValueKind.BOOLEAN;
      case INTEGER -> value.isNumber() && isInRange(value, type.javaClass());
      case NUMBER -> value.isNumber();
      case ENUM -> VariantTags.named(type, value.text()) != null || VariantTags.hasOther(type);
      default -> true;
    };
  }

  private static boolean isInRange(TreeNode number, Class<?> type) {
    if (type == BigInteger.class || number.text().length() > MAX_PRIMITIVE_LENGTH) {
      return type == BigInteger.class && number.kind() == ValueKind.INTEGER;
    }
    try {
      long value = new BigDecimal(number.text()).longValueExact();
      return type == Byte.class
          ? value == (byte) value
          : type == Short.class
              ? value == (short) value
              : type != Integer.class || value == (int) value;
    } catch (ArithmeticException | NumberFormatException notWhole) {
      return false;
    }
  }
}
