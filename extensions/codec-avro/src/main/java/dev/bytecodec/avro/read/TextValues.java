package dev.bytecodec.avro.read;

import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Time;
import dev.bytecodec.kit.BigNumbers;
import dev.bytecodec.kit.binary.Utf8Text;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.TextForm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.util.UUID;

/** Reads what has a text form. A time or a UUID is its standard text to every other type. */
final class TextValues {
  private TextValues() {}

  static String string(Cursor in, String expected) {
    return text(take(in, expected));
  }

  static <T> T read(Cursor in, TextForm<T> form) {
    long mark = in.mark();
    if (in.enter(Kind.STRING) != null) {
      int from = in.take(in.takeLong());
      T value =
          Utf8Text.isAscii(in.buf, from, in.pos) ? form.parseAscii(in.buf, from, in.pos) : null;
      if (value != null) {
        return value;
      }
      in.pos = (int) mark;
    }
    Object value = take(in, form.description());
    return form.type().isInstance(value)
        ? form.type().cast(value)
        : parse(in, mark, text(value), form);
  }

  static <T> T readKey(Cursor in, TextForm<T> form) {
    long mark = in.mark();
    String key = in.readKey();
    try {
      return parse(in, mark, key, form);
    } catch (ReadFailure failure) {
      throw failure.isFatal() ? failure : failure.summary("bad key").inField(key);
    }
  }

  /** Reads a string, a UUID or a time. */
  private static Object take(Cursor in, String expected) {
    long mark = in.mark();
    Object value = Scalars.take(in, in.enter());
    if (value instanceof Scalars.Count stored) {
      try {
        return stored.time().valueOf(stored.count());
      } catch (DateTimeException e) {
        throw Scalars.invalid(mark, stored, "a time of day");
      }
    } else if (value instanceof String || value instanceof UUID) {
      return value;
    }
    in.pos = (int) mark;
    throw in.wrongType(expected);
  }

  private static String text(Object value) {
    return value instanceof String text ? text : Time.print(value);
  }

  /** A big number in a string is under the same limits as one that is not. */
  private static <T> T parse(Cursor in, long mark, String text, TextForm<T> form) {
    boolean big = form.type() == BigDecimal.class || form.type() == BigInteger.class;
    if (big && text.length() > in.bounds.maxNumberLength()) {
      throw BigNumbers.tooLong(in.bounds, mark);
    }
    T value;
    try {
      value = form.parse(text);
    } catch (RuntimeException e) {
      throw Scalars.invalid(mark, text, form.description()).causedBy(e);
    }
    BigNumbers.checkQuoted(value, text, in, in.bounds, mark);
    return value;
  }
}
