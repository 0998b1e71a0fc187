package dev.bytecodec.msgpack.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bytecodec.kit.BigNumbers;
import dev.bytecodec.kit.binary.Item;
import dev.bytecodec.spi.Slice;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads the extension that holds a number as JSON spells it. */
final class DecimalExtension {
  private DecimalExtension() {}

  /** Returns the number, or null if the data is none: another program may use the same type. */
  static @Nullable Item read(MessagePackReader in, Slice data) {
    int whole = afterDigits(data, byteAt(data, data.from()) == '-' ? data.from() + 1 : data.from());
    int end = byteAt(data, whole) == '.' ? afterDigits(data, whole + 1) : whole;
    if (byteAt(data, end) == 'E' || byteAt(data, end) == 'e') {
      int sign = byteAt(data, end + 1);
      end = afterDigits(data, sign == '+' || sign == '-' ? end + 2 : end + 1);
    }
    if (end != data.to()) {
      return null;
    }
    if (end - data.from() > in.bounds().maxNumberLength()) {
      throw BigNumbers.tooLong(in.bounds(), in.mark());
    }
    String text = new String(data.bytes(), data.from(), end - data.from(), ISO_8859_1);
    if (whole == end) {
      return Item.integer(in, new BigInteger(text), end);
    }
    try {
      return Item.decimal(in, new BigDecimal(text), end);
    } catch (NumberFormatException beyondAnInt) {
      throw BigNumbers.exponentTooLarge(in.bounds(), in.mark());
    }
  }

  /** Returns the index after one digit or more, or else -1. */
  private static int afterDigits(Slice data, int from) {
    int at = from;
    while (byteAt(data, at) >= '0' && byteAt(data, at) <= '9') {
      at++;
    }
    return at > from ? at : -1;
  }

  private static int byteAt(Slice data, int at) {
    return at >= 0 && at < data.to() ? data.bytes()[at] : 0;
  }
}
