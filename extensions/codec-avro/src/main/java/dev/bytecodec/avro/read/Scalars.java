package dev.bytecodec.avro.read;

import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Time;
import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads a scalar of any type as an object, and says what it is. */
final class Scalars {
  /** A time as it is stored, which need not be one that exists. */
  record Count(Time time, long count) {}

  private Scalars() {}

  /**
   * Reads a scalar that was entered. For null and for any other value, it reads and gives nothing.
   */
  static @Nullable Object take(Cursor in, Node type) {
    return switch (type.kind) {
      case BOOLEAN -> in.takeBoolean();
      case INT -> (long) in.takeInt();
      case LONG -> in.takeLong();
      case FLOAT -> (double) in.takeFloat();
      case DOUBLE -> in.takeDouble();
      case STRING -> in.takeString();
      case ENUM -> symbol(in, type);
      case BYTES -> Arrays.copyOfRange(in.buf, in.take(in.takeLong()), in.pos);
      case FIXED -> Arrays.copyOfRange(in.buf, in.take(type.size), in.pos);
      case DECIMAL, BIG_DECIMAL -> Decimals.take(in, type);
      case TAG -> type.tag;
      case TIME -> {
        Time time = Objects.requireNonNull(type.time);
        yield new Count(time, time.base() == Kind.INT ? in.takeInt() : in.takeLong());
      }
      case UUID -> {
        ByteBuffer halves = ByteBuffer.wrap(in.buf, in.take(type.size), type.size);
        yield new UUID(halves.getLong(), halves.getLong());
      }
      default -> null;
    };
  }

  static String symbol(Input in, Node enumeration) {
    return enumeration.keys.get(in.takeIndex(enumeration.keys.size(), "symbols of the enum"));
  }

  /** Reads the next value, which has to be of a class. */
  static <T> T read(Cursor in, Class<T> wanted, String expected) {
    int from = in.pos;
    Object value = take(in, in.enter());
    if (!wanted.isInstance(value)) {
      in.pos = from;
      throw wrongType(in, expected);
    }
    return wanted.cast(value);
  }

  private static @Nullable Object preview(Cursor in) {
    int from = in.pos;
    Object value = take(in, in.enter());
    in.pos = from;
    return value;
  }

  static ValueKind peek(Cursor in) {
    Node type = in.look();
    return switch (type.kind) {
      case NULL, ABSENT -> ValueKind.NULL;
      case BOOLEAN -> ValueKind.BOOLEAN;
      case INT, LONG -> ValueKind.INTEGER;
      case FLOAT, DOUBLE -> ValueKind.DECIMAL;
      case DECIMAL, BIG_DECIMAL ->
          preview(in) instanceof BigDecimal ? ValueKind.DECIMAL : ValueKind.INTEGER;
      case STRING, ENUM, TIME, UUID -> ValueKind.STRING;
      case RECORD, MAP -> ValueKind.MAP;
      case TUPLE, ARRAY -> ValueKind.SEQUENCE;
      case TAG ->
          type.tag instanceof String
              ? ValueKind.STRING
              : type.tag instanceof Long ? ValueKind.INTEGER : ValueKind.BOOLEAN;
      default -> ValueKind.BYTES;
    };
  }

  static ReadFailure wrongType(Cursor in, String expected) {
    Node type = in.look();
    if (type.kind == Kind.REFUSED) {
      return type.refusal.apply(in.mark());
    }
    ValueKind kind = peek(in);
    if (kind == ValueKind.NULL) {
      return ReadFailure.nullNotAllowed(in.mark(), expected);
    }
    String found =
        switch (kind) {
          case MAP -> "an object";
          case SEQUENCE -> "an array";
          default -> describe(preview(in));
        };
    return new ReadFailure(Reason.INVALID_TYPE, in.mark()).expected(expected).found(found);
  }

  /** Returns the failure for a value at a mark that is of the right kind, but does not fit. */
  static ReadFailure invalid(long mark, Object value, String expected) {
    return new ReadFailure(Reason.INVALID_VALUE, mark).expected(expected).found(describe(value));
  }

  private static String describe(@Nullable Object value) {
    if (value instanceof Count stored) {
      return "the " + stored.time().logicalType + " " + stored.count();
    } else if (value instanceof byte[]) {
      return "a byte string";
    }
    return value instanceof String text
        ? MessageParts.quote(text)
        : MessageParts.cut(String.valueOf(value));
  }
}
