package dev.bytecodec.internal.json.read;

import dev.bytecodec.carry.Budget;
import dev.bytecodec.internal.bytes.Latin1;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Reads the values that JSON spells as strings: those with a text form, and bytes. */
final class TextReader {
  private static final String BASE64 = "a base64 string";

  private TextReader() {}

  /** Reads a value, with the reader at its opening quote. */
  static <T> T read(JsonReader in, TextForm<T> form) {
    return read(in, form, false);
  }

  /** Reads a key, with the reader at its opening quote. */
  static <T> T readKey(JsonReader in, TextForm<T> form) {
    return read(in, form, true);
  }

  private static <T> T read(JsonReader in, TextForm<T> form, boolean key) {
    int from = in.pos + 1;
    int end = StringScanner.closingQuote(in, from);
    T value = end >= 0 ? form.parseAscii(in.buf, from, end) : null;
    if (value == null) {
      return parse(in, form, key);
    }
    in.pos = end + 1;
    return value;
  }

  private static <T> T parse(JsonReader in, TextForm<T> form, boolean key) {
    int at = in.pos;
    String text = StringScanner.read(in);
    Object big = readBigNumber(in, form.type(), text, at);
    if (big != null) {
      return form.type().cast(big);
    }
    try {
      return form.parse(text);
    } catch (RuntimeException e) {
      ReadFailure failure = invalid(at, form.description(), e).foundText(text);
      throw key ? failure.summary("bad key").inField(text) : failure;
    }
  }

  /**
   * Reads a big number in quotes under the limits of one without. Returns null for any other type,
   * or for bad text.
   */
  private static @Nullable Object readBigNumber(JsonReader in, Class<?> type, String text, int at) {
    if ((type != BigDecimal.class && type != BigInteger.class) || !text.equals(text.strip())) {
      return null;
    }
    byte[] digits = text.getBytes(StandardCharsets.UTF_8);
    try (JsonReader number = new JsonReader(digits, 0, digits.length, in.bounds, null)) {
      Budget.share(in, number);
      Object value = type == BigDecimal.class ? number.readBigDecimal() : number.readBigInteger();
      number.finish();
      return value;
    } catch (ReadFailure failure) {
      if (failure.reason() == Reason.LIMIT_EXCEEDED) {
        throw new ReadFailure(Reason.LIMIT_EXCEEDED, at).summary(failure.getMessage());
      }
      return null;
    }
  }

  /**
   * Reads a value that is not a string, which only some forms accept, and only if it is a number.
   */
  static <T> T readNumber(JsonReader in, TextForm<T> form) {
    ValueKind kind = in.peek();
    if (!form.acceptsNumbers() || (kind != ValueKind.INTEGER && kind != ValueKind.DECIMAL)) {
      throw in.wrongType(form.description());
    }
    int at = in.pos;
    BigDecimal number = in.readBigDecimal();
    try {
      return form.fromNumber(number);
    } catch (RuntimeException e) {
      throw invalid(at, form.description(), e).found(Excerpts.cut(Latin1.text(in.buf, at, in.pos)));
    }
  }

  /** Reads base64 in the standard or the URL alphabet, with or without padding. */
  static byte[] readBase64(JsonReader in) {
    if (in.token() != '"') {
      throw in.wrongType(BASE64);
    }
    int at = in.pos;
    String text = StringScanner.read(in);
    boolean urlAlphabet = text.indexOf('-') >= 0 || text.indexOf('_') >= 0;
    try {
      return (urlAlphabet ? Base64.getUrlDecoder() : Base64.getDecoder()).decode(text);
    } catch (IllegalArgumentException e) {
      throw invalid(at, BASE64, e).foundText(text);
    }
  }

  private static ReadFailure invalid(int at, String expected, RuntimeException cause) {
    return new ReadFailure(Reason.INVALID_VALUE, at).expected(expected).causedBy(cause);
  }
}
