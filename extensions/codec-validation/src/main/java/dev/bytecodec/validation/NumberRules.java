package dev.bytecodec.validation;

import dev.bytecodec.value.Value;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules on numbers. They compare decimals, and never expand an exponent into its digits. */
final class NumberRules {
  /** Parsing takes time that grows with the square of the length. */
  private static final int MAX_TEXT_LENGTH = 1_000;

  private NumberRules() {}

  static Rule decimalMin(DecimalMin min, Subject subject) {
    return atLeast(limit(min.value()), min.inclusive(), subject);
  }

  static Rule decimalMax(DecimalMax max, Subject subject) {
    return atMost(limit(max.value()), max.inclusive(), subject);
  }

  static Rule atLeast(BigDecimal limit, boolean inclusive, Subject subject) {
    return new Rule(
        value -> lies(value, limit, 1, inclusive),
        (inclusive ? "must be at least " : "must be more than ") + limit,
        subject.isText() ? Map.of() : Map.of(inclusive ? "minimum" : "exclusiveMinimum", limit));
  }

  static Rule atMost(BigDecimal limit, boolean inclusive, Subject subject) {
    return new Rule(
        value -> lies(value, limit, -1, inclusive),
        (inclusive ? "must be at most " : "must be less than ") + limit,
        subject.isText() ? Map.of() : Map.of(inclusive ? "maximum" : "exclusiveMaximum", limit));
  }

  static Rule digits(Digits digits, Subject subject) {
    int integer = digits.integer();
    int fraction = digits.fraction();
    if (integer < 0 || fraction < 0) {
      throw new IllegalArgumentException("a number of digits cannot be negative");
    }
    BigDecimal end = BigDecimal.ONE.scaleByPowerOfTen(integer);
    return new Rule(
        value -> {
          BigDecimal number = decimal(value);
          return number != null
              && (long) number.precision() - number.scale() <= integer
              && number.scale() <= fraction;
        },
        "must be a number with at most "
            + integer
            + " digits before the point and "
            + fraction
            + " after it",
        subject.isText()
            ? Map.of()
            : Map.of("exclusiveMinimum", end.negate(), "exclusiveMaximum", end));
  }

  private static BigDecimal limit(String text) {
    BigDecimal limit = parse(text);
    if (limit == null) {
      throw new IllegalArgumentException("its value \"" + text + "\" is not a number");
    }
    return limit;
  }

  /** Returns whether a value is on one side of a limit: above it for 1, and below it for -1. */
  private static boolean lies(Object value, BigDecimal limit, int side, boolean inclusive) {
    BigDecimal number = decimal(value);
    if (number == null) {
      return value instanceof Number notFinite && notFinite.doubleValue() * side > 0;
    }
    int order = number.compareTo(limit);
    return order == 0 ? inclusive : order == side;
  }

  /** Returns a value as a decimal, or null for NaN, an infinity, or text that is no number. */
  private static @Nullable BigDecimal decimal(Object value) {
    if (value instanceof BigDecimal exact) {
      return exact;
    }
    if (value instanceof BigInteger big) {
      return new BigDecimal(big);
    }
    if (value instanceof Double || value instanceof Float) {
      return Value.of(value).asBigDecimal().map(BigDecimal::stripTrailingZeros).orElse(null);
    }
    return value instanceof Number whole
        ? BigDecimal.valueOf(whole.longValue())
        : parse((CharSequence) value);
  }

  private static @Nullable BigDecimal parse(CharSequence text) {
    try {
      return text.length() > MAX_TEXT_LENGTH ? null : new BigDecimal(text.toString());
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
