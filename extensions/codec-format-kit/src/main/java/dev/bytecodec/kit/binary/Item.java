package dev.bytecodec.kit.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.internal.number.FloatPrinter;
import dev.bytecodec.kit.BigNumbers;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One checked value, or the head of a sequence or map, as a {@link BinaryReader} decodes it. A
 * format makes one for each value that its table of {@link Heads} does not cover.
 *
 * @param kind what it is
 * @param value an object of the class that its {@link Kind} names
 * @param end the index after the value, or after the head of a sequence or map
 */
public record Item(Kind kind, Object value, int end) {
  /** The size of a sequence or map that runs up to a break. */
  public static final int UNTIL_BREAK = -1;

  /** The kinds of item. */
  public enum Kind {
    /** Null; the value means nothing. */
    NULL(ValueKind.NULL),
    /** A {@code Boolean}. */
    BOOLEAN(ValueKind.BOOLEAN),
    /** A {@code Long} or, if it is too large for one, a {@code BigInteger}. */
    INTEGER(ValueKind.INTEGER),
    /** A {@code Double} or a {@code BigDecimal}. */
    DECIMAL(ValueKind.DECIMAL),
    /** A {@link Slice} of valid UTF-8. */
    TEXT(ValueKind.STRING),
    /** An {@code Instant}. It is its ISO 8601 text to every other type, as it is in JSON. */
    TIME(ValueKind.STRING),
    /** A {@link Slice}. */
    BYTES(ValueKind.BYTES),
    /** The {@code Integer} size of a sequence. */
    SEQUENCE(ValueKind.SEQUENCE),
    /** The {@code Integer} size of a map. */
    MAP(ValueKind.MAP),
    /** What can only be skipped or kept raw; the value is a {@code String} that says what it is. */
    OPAQUE(ValueKind.BYTES);

    final ValueKind seenAs;

    Kind(ValueKind seenAs) {
      this.seenAs = seenAs;
    }
  }

  /**
   * Returns the item of an integer of any size, or refuses one that is beyond the reader's limits.
   */
  public static Item integer(BinaryReader in, BigInteger value, int end) {
    BigNumbers.checkDigits(value, in.bounds, in.mark());
    return new Item(
        Kind.INTEGER, value.bitLength() < Long.SIZE ? (Object) value.longValue() : value, end);
  }

  /**
   * Returns the item of a decimal, or refuses one whose exponent is beyond the reader's limits. The
   * caller has checked the count of its digits.
   */
  public static Item decimal(BinaryReader in, BigDecimal value, int end) {
    BigNumbers.checkExponent(value, in.bounds, in.mark());
    return new Item(Kind.DECIMAL, value, end);
  }

  /** Returns the item of a time, which is opaque if no {@code Instant} holds it. */
  public static Item time(long seconds, int nanos, int end) {
    return seconds < Instant.MIN.getEpochSecond() || seconds > Instant.MAX.getEpochSecond()
        ? new Item(Kind.OPAQUE, "a timestamp beyond the range of Instant", end)
        : new Item(Kind.TIME, Instant.ofEpochSecond(seconds, nanos), end);
  }

  boolean isNumber() {
    return kind == Kind.INTEGER || kind == Kind.DECIMAL;
  }

  boolean isContainer() {
    return kind == Kind.SEQUENCE || kind == Kind.MAP;
  }

  /** Returns the text that a string, a time, a number or a boolean has as a key, or else null. */
  @Nullable String text() {
    return switch (kind) {
      case TEXT -> {
        Slice utf8 = (Slice) value;
        yield new String(utf8.bytes(), utf8.from(), utf8.to() - utf8.from(), UTF_8);
      }
      case TIME, BOOLEAN, INTEGER, DECIMAL ->
          value instanceof Double binary && Double.isFinite(binary)
              ? FloatPrinter.toString(binary)
              : value.toString();
      default -> null;
    };
  }

  /** Returns the words that complete "found …". */
  String describe() {
    return switch (kind) {
      case NULL -> "null";
      case TEXT -> Excerpts.quote(String.valueOf(text()));
      case TIME -> "the timestamp " + value;
      case BYTES -> "a byte string";
      case SEQUENCE -> "an array";
      case MAP -> "an object";
      case OPAQUE -> (String) value;
      default -> Excerpts.cut(String.valueOf(text()));
    };
  }
}
