package dev.bytecodec.avro.write;

import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Time;
import dev.bytecodec.kit.NumberConversions;
import dev.bytecodec.spi.WriteFailure;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a scalar of plain data as a type that holds it, or refuses it. */
final class Scalars {
  private Scalars() {}

  static void write(Output out, Node type, @Nullable Object value) {
    if (type.kind == Kind.TAG || (type.kind == Kind.NULL && value == null)) {
      return;
    }
    if (value instanceof String text) {
      writeText(out, type, text);
    } else if (value instanceof Number number) {
      writeNumber(out, type, number);
    } else if (type.kind == Kind.BOOLEAN && value instanceof Boolean flag) {
      out.putByte(flag ? 1 : 0);
    } else if (type.kind == Kind.BYTES && value instanceof byte[] bytes) {
      out.putBytes(bytes);
    } else {
      throw value == null ? WriteFailure.nullNotAllowed() : misfit(type);
    }
  }

  private static void writeText(Output out, Node type, String text) {
    switch (type.kind) {
      case STRING -> out.putString(text);
      case ENUM -> out.putLong(indexOf(type, text));
      case BYTES -> out.putBytes(base64(type, text));
      case TIME -> {
        Time time = Objects.requireNonNull(type.time);
        Object value = timeOf(type, text);
        if (value == null) {
          throw new WriteFailure(
              "Avro's "
                  + time.logicalType
                  + " does not hold the value: it is finer than that unit, or beyond its range");
        }
        out.putLong(time.countOf(value));
      }
      default -> throw misfit(type);
    }
  }

  /** Defaults, and trees from JSON, spell bytes so. */
  private static byte[] base64(Node type, String text) {
    try {
      return Base64.getDecoder().decode(text);
    } catch (IllegalArgumentException e) {
      throw misfit(type);
    }
  }

  static int indexOf(Node enumeration, String key) {
    Integer index = enumeration.indexes.get(key);
    return index != null ? index : otherIndexOf(enumeration, key);
  }

  private static int otherIndexOf(Node enumeration, String key) {
    int index = enumeration.other;
    for (Map.Entry<String, Integer> name : enumeration.indexes.entrySet()) {
      index =
          enumeration.ignoresCase && key.equalsIgnoreCase(name.getKey()) ? name.getValue() : index;
    }
    if (index < 0) {
      throw new WriteFailure("the name is none of the Avro enum " + enumeration.name);
    }
    return index;
  }

  /** Returns the time that text spells if the type holds it, and else null. */
  static @Nullable Object timeOf(Node type, String text) {
    Time time = Objects.requireNonNull(type.time);
    Object value = time.parse(text);
    return value != null && time.holds(value) ? value : null;
  }

  private static void writeNumber(Output out, Node type, Number number) {
    try {
      switch (type.kind) {
        case INT -> out.putLong(exact(type, number).intValueExact());
        case LONG ->
            out.putLong(number instanceof Long n ? n : exact(type, number).longValueExact());
        case FLOAT -> out.putFloat((float) nearest(type, number));
        case DOUBLE -> out.putDouble(nearest(type, number));
        case DECIMAL -> writeDecimal(out, type, exact(type, number));
        case BIG_DECIMAL -> {
          BigDecimal value = exact(type, number);
          byte[] digits = value.unscaledValue().toByteArray();
          out.putLong(
              (long) Output.lengthOf(digits.length)
                  + digits.length
                  + Output.lengthOf(value.scale()));
          out.putBytes(digits);
          out.putLong(value.scale());
        }
        default -> throw misfit(type);
      }
    } catch (ArithmeticException e) {
      throw misfit(type);
    }
  }

  private static void writeDecimal(Output out, Node type, BigDecimal value) {
    if (value.scale() != type.scale) {
      throw new WriteFailure(
          "the scale is "
              + value.scale()
              + ", and the Avro decimal would read back with "
              + type.scale
              + "; call setScale first");
    }
    if (value.precision() > type.precision) {
      throw new WriteFailure(
          "the number has "
              + value.precision()
              + " digits, and the Avro decimal holds "
              + type.precision);
    }
    out.putBytes(value.unscaledValue().toByteArray());
  }

  private static BigDecimal exact(Node type, Number number) {
    if (number instanceof Double binary && !Double.isFinite(binary)) {
      throw misfit(type);
    }
    return number instanceof Double binary && (type.kind == Kind.INT || type.kind == Kind.LONG)
        ? new BigDecimal(binary)
        : NumberConversions.decimalOf(number);
  }

  private static double nearest(Node type, Number number) {
    double value = NumberConversions.nearest(number, type.kind == Kind.FLOAT);
    if (Double.isInfinite(value) && !(number instanceof Double given && given.isInfinite())) {
      throw misfit(type);
    }
    return value;
  }

  private static WriteFailure misfit(Node type) {
    String name = type.kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return new WriteFailure(
        "the value does not fit the Avro type "
            + (type.time == null ? name : type.time.logicalType));
  }
}
