package dev.bytecodec.kit.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.internal.bytes.Latin1;
import dev.bytecodec.kit.BigNumbers;
import dev.bytecodec.kit.NumberConversions;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads strings, names, keys and the values that have a text form. */
final class BinaryTexts {
  private static final int UUID_BYTES = 16;

  private BinaryTexts() {}

  static String readString(BinaryReader in, boolean key) {
    int start = in.pos;
    int to = in.enterText();
    if (to < 0) {
      return readOtherString(in, key);
    }
    int from = in.pos;
    in.pos = start;
    String text =
        Utf8Text.isAscii(in.buf, from, to)
            ? Latin1.text(in.buf, from, to)
            : in.decodeText(from, to);
    in.pos = to;
    return text;
  }

  /** A key that is a number or a boolean has text too, as it would in JSON. */
  private static String readOtherString(BinaryReader in, boolean key) {
    Item item = in.item();
    String text = key || item.kind().seenAs == ValueKind.STRING ? item.text() : null;
    if (text == null) {
      throw key ? badKey(in, item, "a string, a number or a boolean") : in.wrongType("a string");
    }
    in.pos = item.end();
    return text;
  }

  /** Returns the text of a key, or for one that has none, words for what it is. */
  static String label(Item key) {
    String text = key.text();
    return text != null ? text : "<" + key.describe() + ">";
  }

  static int find(BinaryReader in, BinaryNameTable names, boolean key) {
    int start = in.pos;
    int to = in.enterText();
    int index = to < 0 ? NameTable.UNKNOWN : names.find(in.buf, in.pos, to);
    if (index >= 0) {
      in.pos = to;
      return index;
    }
    in.pos = start;
    if (to >= 0 || (key && in.item().text() == null)) {
      in.skipValue();
      return NameTable.UNKNOWN;
    }
    byte[] utf8 = readOtherString(in, key).getBytes(UTF_8);
    return names.find(utf8, 0, utf8.length);
  }

  static <T> T read(BinaryReader in, TextForm<T> form) {
    Item item = in.item();
    T value = convert(in, item, form);
    if (value == null && item.isNumber() && form.acceptsNumbers()) {
      if (item.value() instanceof Double binary && !Double.isFinite(binary)) {
        throw BinaryErrors.invalid(in, item, form.description());
      }
      BigDecimal number = NumberConversions.decimalOf((Number) item.value());
      try {
        value = form.fromNumber(number);
      } catch (RuntimeException e) {
        throw BinaryErrors.invalid(in, item, form.description()).causedBy(e);
      }
    }
    if (value == null) {
      throw in.wrongType(form.description());
    }
    in.pos = item.end();
    return value;
  }

  static <T> T readKey(BinaryReader in, TextForm<T> form) {
    Item item = in.item();
    try {
      Object value = item.isNumber() ? readNumber(in, form.type()) : null;
      if (value == null) {
        boolean spelled = item.isNumber() || item.kind() == Item.Kind.BOOLEAN;
        value = convert(in, item, form);
        value = value == null && spelled ? parse(in, item, form) : value;
      }
      if (value != null) {
        in.pos = item.end();
        return form.type().cast(value);
      }
    } catch (ReadFailure failure) {
      throw failure.isFatal() ? failure : failure.summary("bad key").inField(label(item));
    }
    throw badKey(in, item, form.description());
  }

  private static ReadFailure badKey(BinaryReader in, Item item, String expected) {
    return new ReadFailure(Reason.INVALID_TYPE, in.mark())
        .summary("bad key")
        .expected(expected)
        .found(item.describe())
        .inField(label(item));
  }

  /** Reads a number as the common types of key, and those that text would not do for. */
  private static @Nullable Object readNumber(BinaryReader in, Class<?> type) {
    if (type == Integer.class) {
      return in.readInt();
    } else if (type == Long.class) {
      return in.readLong();
    } else if (type == Double.class) {
      return in.readDouble();
    } else if (type == Float.class) {
      return in.readFloat();
    } else if (type == BigInteger.class) {
      return in.readBigInteger();
    }
    return type == BigDecimal.class ? in.readBigDecimal() : null;
  }

  /** Returns what text, a time or the bytes of a UUID stand for, or null for any other item. */
  private static <T> @Nullable T convert(BinaryReader in, Item item, TextForm<T> form) {
    if (item.kind() == Item.Kind.TIME) {
      return form.type() == Instant.class ? form.type().cast(item.value()) : parse(in, item, form);
    }
    if (!(item.value() instanceof Slice slice)) {
      return item.isNumber() && isTime(form.type()) ? fromMeaning(in, form) : null;
    }
    if (item.kind() == Item.Kind.TEXT) {
      T value =
          Utf8Text.isAscii(slice.bytes(), slice.from(), slice.to())
              ? form.parseAscii(slice.bytes(), slice.from(), slice.to())
              : null;
      return value != null ? value : parse(in, item, form);
    }
    if (form.type() != UUID.class || slice.to() - slice.from() != UUID_BYTES) {
      return null;
    }
    Object meaning = in.meaningAt(in.pos);
    if (meaning != null) {
      throw BinaryErrors.meansOther(in, meaning, form.description());
    }
    ByteBuffer halves = ByteBuffer.wrap(slice.bytes(), slice.from(), UUID_BYTES);
    return form.type().cast(new UUID(halves.getLong(), halves.getLong()));
  }

  private static boolean isTime(Class<?> type) {
    return TemporalAccessor.class.isAssignableFrom(type);
  }

  /** Returns the time that the format says a number is, or null if it says nothing. */
  private static <T> @Nullable T fromMeaning(BinaryReader in, TextForm<T> form) {
    Object meaning = in.meaningAt(in.pos);
    if (meaning != null && !form.type().isInstance(meaning)) {
      throw BinaryErrors.meansOther(in, meaning, form.description());
    }
    return form.type().cast(meaning);
  }

  private static <T> T parse(BinaryReader in, Item item, TextForm<T> form) {
    String text = label(item);
    T value;
    try {
      value = form.parse(text);
    } catch (RuntimeException e) {
      throw BinaryErrors.invalid(in, item, form.description()).causedBy(e);
    }
    BigNumbers.checkQuoted(value, text, in, in.bounds, in.mark());
    return value;
  }
}
