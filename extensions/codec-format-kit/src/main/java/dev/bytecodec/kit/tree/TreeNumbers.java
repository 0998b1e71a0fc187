package dev.bytecodec.kit.tree;

import dev.bytecodec.carry.Budget;
import dev.bytecodec.internal.message.Expected;
import dev.bytecodec.internal.number.NumberLimits;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Reads a number as the type that is wanted: exactly, or not at all. It spells the number as JSON
 * and has JSON's reader convert it, so the rules and the messages are the same.
 */
final class TreeNumbers {
  private TreeNumbers() {}

  /** Returns the next value, unconsumed, if it is a number. */
  static TreeNode next(TreeCursor in, Class<?> type) {
    boolean whole = isWhole(type);
    TreeNode node = in.nextAs(whole ? ValueKind.INTEGER : ValueKind.DECIMAL);
    if (!node.isNumber()) {
      throw in.wrongType(whole ? Expected.AN_INTEGER : Expected.A_NUMBER);
    }
    checkLength(in, node);
    return node;
  }

  private static boolean isWhole(Class<?> type) {
    return type != Double.class
        && type != Float.class
        && type != BigDecimal.class
        && type != Number.class;
  }

  static void checkLength(TreeCursor in, TreeNode number) {
    if (number.text().length() > in.bounds.maxNumberLength()) {
      throw NumberLimits.tooLong(in.bounds, in.mark());
    }
  }

  static <T> T read(TreeCursor in, Class<T> type) {
    T value = convert(in, next(in, type), type);
    in.advance();
    return value;
  }

  /** Converts a number whose length has been checked, and consumes nothing. */
  static <T> T convert(TreeCursor in, TreeNode number, Class<T> type) {
    String json = Numerals.toJson(number.text());
    if (!Numerals.isFinite(json)) {
      return type.cast(notFinite(in, number, Double.parseDouble(json), type));
    }
    try (WireReader digits = Json.strict().reader(json, in.bounds)) {
      Budget.share(in, digits);
      return type.cast(readAs(digits, type));
    } catch (ReadFailure failure) {
      if (failure.isFatal()) {
        throw new ReadFailure(failure.reason(), in.mark()).summary(failure.getMessage());
      }

      throw TreeErrors.invalid(number, in.mark(), failure.expected().get(0))
          .summary(failure.summary());
    }
  }

  private static Object notFinite(TreeCursor in, TreeNode number, double value, Class<?> type) {
    if (isWhole(type) || type == BigDecimal.class) {
      throw TreeErrors.invalid(
          number, in.mark(), isWhole(type) ? Expected.AN_INTEGER : "a finite number");
    }
    return type == Float.class ? (Object) (float) value : (Object) value;
  }

  private static Object readAs(WireReader digits, Class<?> type) {
    if (type == Integer.class) {
      return digits.readInt();
    } else if (type == Long.class) {
      return digits.readLong();
    } else if (type == Double.class) {
      return digits.readDouble();
    } else if (type == Float.class) {
      return digits.readFloat();
    } else if (type == Short.class) {
      return digits.readShort();
    } else if (type == Byte.class) {
      return digits.readByte();
    } else if (type == BigInteger.class) {
      return digits.readBigInteger();
    }
    return type == BigDecimal.class ? digits.readBigDecimal() : digits.readNumber();
  }
}
