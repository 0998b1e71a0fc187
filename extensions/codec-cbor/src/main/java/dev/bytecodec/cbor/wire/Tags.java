package dev.bytecodec.cbor.wire;

import dev.bytecodec.kit.BigNumbers;
import dev.bytecodec.kit.NumberConversions;
import dev.bytecodec.kit.binary.Item;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.Slice;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Reads the tags that change what their content means. */
final class Tags {
  static final int TIME_TEXT = 0;
  static final int EPOCH_TIME = 1;
  static final int BIGNUM = 2;
  static final int NEGATIVE_BIGNUM = 3;
  static final int DECIMAL_FRACTION = 4;
  static final int BIGFLOAT = 5;
  static final int STRING_REFERENCE = 25;
  static final int SHARED_REFERENCE = 29;

  /** From RFC 9581: a map with the seconds under 1, and the nanoseconds under -9. */
  static final int EXTENDED_TIME = 1001;

  static final int SECONDS_KEY = 1;
  static final int NANO_DIGITS = 9;

  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private Tags() {}

  /** Returns the item of a tag whose content is at an index, or null if that content is it. */
  static @Nullable Item read(CborReader in, long tag, int at) {
    return switch (tag == (int) tag ? (int) tag : -1) {
      case TIME_TEXT -> content(in, at, Item.Kind.TEXT, "the text of a time");
      case EPOCH_TIME -> epochTime(in, at);
      case BIGNUM, NEGATIVE_BIGNUM -> bignum(in, at, tag == NEGATIVE_BIGNUM);
      case DECIMAL_FRACTION, BIGFLOAT -> fraction(in, at, tag == BIGFLOAT);
      case STRING_REFERENCE, SHARED_REFERENCE ->
          new Item(
              Item.Kind.OPAQUE,
              "a reference to another value (tag " + tag + ")",
              content(in, at, Item.Kind.INTEGER, "an index").end());
      case EXTENDED_TIME -> extendedTime(in, at);
      default -> null;
    };
  }

  /** Content has no tag of its own, which also keeps these methods from calling each other deep. */
  private static Item content(CborReader in, int at, Item.Kind kind, String expected) {
    Item item = in.isTagAt(at) ? null : in.itemAt(at);
    if (item == null || item.kind() != kind) {
      throw wrongContent(in, expected);
    }
    return item;
  }

  private static ReadFailure wrongContent(CborReader in, String expected) {
    return in.malformed("a tag has the wrong content").expected(expected);
  }

  private static Item bignum(CborReader in, int at, boolean negative) {
    Item content = content(in, at, Item.Kind.BYTES, "the bytes of a bignum");
    Slice bytes = (Slice) content.value();
    int from = bytes.from();
    while (from < bytes.to() && bytes.bytes()[from] == 0) {
      from++;
    }
    // A byte is more than two digits.
    if (bytes.to() - from > in.bounds().maxNumberLength() / 2) {
      throw BigNumbers.tooLong(in.bounds(), in.mark());
    }
    BigInteger magnitude = new BigInteger(1, bytes.bytes(), from, bytes.to() - from);
    return Item.integer(in, negative ? magnitude.not() : magnitude, content.end());
  }

  private static Item fraction(CborReader in, int at, boolean binary) {
    String expected = "an array of an exponent and a mantissa";
    Item array = content(in, at, Item.Kind.SEQUENCE, expected);
    boolean indefinite = (Integer) array.value() == Item.UNTIL_BREAK;
    if (!indefinite && (Integer) array.value() != 2) {
      throw wrongContent(in, expected);
    }
    Item exponent = content(in, array.end(), Item.Kind.INTEGER, expected);
    int tag = in.byteAt(exponent.end()) - Codes.TAG;
    Item mantissa =
        tag == BIGNUM || tag == NEGATIVE_BIGNUM
            ? bignum(in, exponent.end() + 1, tag == NEGATIVE_BIGNUM)
            : content(in, exponent.end(), Item.Kind.INTEGER, expected);
    if (indefinite && in.byteAt(mantissa.end()) != Codes.BREAK) {
      throw wrongContent(in, expected);
    }
    if (!(exponent.value() instanceof Long power) || power != power.intValue()) {
      throw BigNumbers.exponentTooLarge(in.bounds(), in.mark());
    }
    int end = mantissa.end() + (indefinite ? 1 : 0);
    if (mantissa.value() instanceof Long small && !binary && power != Integer.MIN_VALUE) {
      return Item.decimal(in, BigDecimal.valueOf(small, -power.intValue()), end);
    }
    BigInteger digits =
        mantissa.value() instanceof Long small
            ? BigInteger.valueOf(small)
            : (BigInteger) mantissa.value();
    return binary ? bigfloat(in, digits, power, end) : scaled(in, digits, power, end);
  }

  /** Returns the item of digits times a power of ten. */
  private static Item scaled(CborReader in, BigInteger digits, long exponent, int end) {
    if (exponent < -Integer.MAX_VALUE || exponent > Integer.MAX_VALUE) {
      throw BigNumbers.exponentTooLarge(in.bounds(), in.mark());
    }
    BigNumbers.checkDigits(digits, in.bounds(), in.mark());
    return Item.decimal(in, new BigDecimal(digits, (int) -exponent), end);
  }

  /** Halving is multiplying by five and dividing by ten, so every bigfloat is an exact decimal. */
  private static Item bigfloat(CborReader in, BigInteger mantissa, long power, int end) {
    if (mantissa.signum() == 0) {
      return Item.decimal(in, BigDecimal.ZERO, end);
    }
    if (Math.abs(power) > 4L * in.bounds().maxNumberLength()) {
      throw BigNumbers.tooLong(in.bounds(), in.mark());
    }
    // A doubling adds three tenths of a digit, and a halving seven tenths.
    BigNumbers.payForDigits(power * (power < 0 ? -7 : 3) / 10, in, in.mark());
    return power >= 0
        ? scaled(in, mantissa.shiftLeft((int) power), 0, end)
        : scaled(in, mantissa.multiply(FIVE.pow((int) -power)), power, end);
  }

  /** A float stands for its shortest decimal, which is refused rather than rounded. */
  private static Item epochTime(CborReader in, int at) {
    Item item = in.isTagAt(at) ? null : in.itemAt(at);
    if (item == null || (item.kind() != Item.Kind.INTEGER && item.kind() != Item.Kind.DECIMAL)) {
      throw wrongContent(in, "a number of seconds");
    }
    if (item.value() instanceof Long seconds) {
      return Item.time(seconds, 0, item.end());
    }
    if (!(item.value() instanceof Double seconds && Math.abs(seconds) < 0x1p62)) {
      return Item.time(Long.MAX_VALUE, 0, item.end());
    }
    BigDecimal exact = NumberConversions.decimalOf(seconds);
    if (exact.stripTrailingZeros().scale() > NANO_DIGITS) {
      return new Item(Item.Kind.OPAQUE, "a timestamp finer than a nanosecond", item.end());
    }
    BigDecimal whole = exact.setScale(0, RoundingMode.FLOOR);
    int nanos = exact.subtract(whole).movePointRight(NANO_DIGITS).intValue();
    return Item.time(whole.longValue(), nanos, item.end());
  }

  /** Takes whole seconds, alone or with their milli-, micro- or nanoseconds, and no other map. */
  private static @Nullable Item extendedTime(CborReader in, int start) {
    int entries = in.byteAt(start) - Codes.MAP;
    Long seconds = null;
    long nanos = 0;
    int at = start + 1;
    for (int i = 0; i < entries && entries <= 2; i++) {
      Item key = in.isTagAt(at) ? null : in.itemAt(at);
      if (key == null || !(key.value() instanceof Long unit) || in.isTagAt(key.end())) {
        return null;
      }
      Item value = in.itemAt(key.end());
      if (!(value.value() instanceof Long amount)) {
        return null;
      }
      long perSecond = unit == -3 ? 1_000 : unit == -6 ? 1_000_000 : unit == -9 ? 1_000_000_000 : 0;
      if (unit == SECONDS_KEY && seconds == null) {
        seconds = amount;
      } else if (amount >= 0 && amount < perSecond) {
        nanos = amount * (1_000_000_000 / perSecond);
      } else {
        return null;
      }
      at = value.end();
    }
    return seconds == null ? null : Item.time(seconds, (int) nanos, at);
  }
}
