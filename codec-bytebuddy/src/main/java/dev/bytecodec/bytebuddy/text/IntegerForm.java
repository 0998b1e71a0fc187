package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.internal.number.IntegerPrinter;
import dev.bytecodec.spi.TextForm;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A map key of one of the four fixed-width integer types. */
final class IntegerForm<T extends Number> extends AsciiForm<T> {
  static final TextForm<Byte> BYTE = new IntegerForm<>(Byte.class, Byte.SIZE);
  static final TextForm<Short> SHORT = new IntegerForm<>(Short.class, Short.SIZE);
  static final TextForm<Integer> INT = new IntegerForm<>(Integer.class, Integer.SIZE);
  static final TextForm<Long> LONG = new IntegerForm<>(Long.class, Long.SIZE);

  /** So many digits cannot overflow an unsigned long. */
  private static final int MAX_DIGITS = 19;

  private final int bits;

  private IntegerForm(Class<T> type, int bits) {
    super(type, "an integer from " + ~max(bits) + " to " + max(bits));
    this.bits = bits;
  }

  @Override
  public T parse(String text) {
    BigInteger value = NumberText.whole(text, MAX_DIGITS);
    if (value.bitLength() >= bits) {
      throw new NumberFormatException(NumberText.OUT_OF_RANGE);
    }
    return box(value.longValue());
  }

  @Override
  public @Nullable T parseAscii(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    int first = negative ? from + 1 : from;
    int length = to - first;
    if (length < 1 || length > MAX_DIGITS || (bytes[first] == '0' && length > 1)) {
      return null;
    }
    long magnitude = 0;
    for (int i = first; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return null;
      }
      magnitude = magnitude * 10 + digit;
    }
    if (Long.compareUnsigned(magnitude, max(bits) + (negative ? 1 : 0)) > 0) {
      return null;
    }
    return box(negative ? -magnitude : magnitude);
  }

  @Override
  public int printAscii(T value, byte[] bytes, int at) {
    return IntegerPrinter.print(value.longValue(), bytes, at);
  }

  private T box(long value) {
    return switch (bits) {
      case Byte.SIZE -> type().cast((byte) value);
      case Short.SIZE -> type().cast((short) value);
      case Integer.SIZE -> type().cast((int) value);
      default -> type().cast(value);
    };
  }

  private static long max(int bits) {
    return Long.MAX_VALUE >>> (Long.SIZE - bits);
  }
}
