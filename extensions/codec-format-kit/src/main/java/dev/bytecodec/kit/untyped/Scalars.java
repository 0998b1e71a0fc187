package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.Node;
import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.kit.tree.PlainScalar;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.Locale;

/** Takes text as a scalar. Space around it counts only in a string or a character. */
public final class Scalars {
  /** No integer of a primitive type needs more characters, so no more are converted to find out. */
  private static final int MAX_PRIMITIVE_LENGTH = 40;

  private Scalars() {}

  /** Returns whether a string would be taken for a number or boolean where no type says. */
  public static boolean needsQuoting(Node value) {
    return (value.kind() == ValueKind.STRING || value.kind() == ValueKind.BYTES)
        && infer(value.text(), 0).kind() != ValueKind.STRING;
  }

  /**
   * Returns a boolean or number if the text is just what would be written for it, else a string.
   */
  static Node infer(String text, int start) {
    if (text.equals("true") || text.equals("false")) {
      return Node.bool(text.equals("true"), start);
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
    return number ? Node.number(text, start) : Node.string(text, start);
  }

  /** Returns whether the empty string is a value of a scalar type. */
  public static boolean holdsEmptyText(WireType type) {
    return switch (type.kind()) {
      case STRING -> type.remark().isEmpty();
      case BYTES -> true;
      case ENUM -> Tags.named(type, "") != null;
      default -> type.javaClass() == URI.class;
    };
  }

  /** Returns whether text is no value of a scalar type, but only the lack of one. */
  public static boolean isBlank(String text, WireType type) {
    return !holdsEmptyText(type) && trimmed(text, type).isEmpty();
  }

  private static String trimmed(String text, WireType type) {
    boolean exact =
        switch (type.kind()) {
          case STRING -> type.remark().isEmpty();
          case ENUM -> Tags.named(type, text) != null;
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
  static Node of(String given, int start, WireType type) {
    String text = trimmed(given, type);
    return switch (type.kind()) {
      case BOOLEAN -> bool(text, start);
      case INTEGER, NUMBER -> number(text, start);
      case BYTES -> Node.string(withoutLineBreaks(text), start);
      default -> Node.string(text, start);
    };
  }

  static Node number(String text, int start) {
    return PlainScalar.ofText(text, start).as(ValueKind.DECIMAL);
  }

  /** XML Schema has the digits, and a checkbox sends "on". */
  static Node bool(String text, int start) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "1", "on", "yes" -> Node.bool(true, start);
      case "false", "0", "off", "no" -> Node.bool(false, start);
      default -> Node.string(text, start);
    };
  }

  /** Base64 in XML is often broken into indented lines. A lone space may be a form's lost plus. */
  private static String withoutLineBreaks(String base64) {
    return base64.indexOf('\n') < 0
        ? base64
        : base64.replace("\n", "").replace("\r", "").replace("\t", "").replace(" ", "");
  }

  /** Returns whether a type will accept what {@link #of} gave, as far as its description tells. */
  static boolean suits(Node value, WireType type) {
    return switch (type.kind()) {
      case BOOLEAN -> value.kind() == ValueKind.BOOLEAN;
      case INTEGER -> value.isNumber() && isInRange(value, type.javaClass());
      case NUMBER -> value.isNumber();
      case ENUM -> Tags.named(type, value.text()) != null || Tags.hasOther(type);
      default -> true;
    };
  }

  private static boolean isInRange(Node number, Class<?> type) {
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
