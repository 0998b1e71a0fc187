package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.Latin1;
import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.WideEncoding;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.internal.message.Expected;
import dev.bytecodec.internal.message.Quoted;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.util.HexFormat;

/** Makes the failures for input that breaks JSON's grammar. None of this runs for good input. */
final class JsonErrors {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private JsonErrors() {}

  /** The next value is not what the type needs. A malformed one is reported as malformed. */
  static ReadFailure wrongType(JsonReader in, String expected) {
    int first = in.token();
    int at = in.pos;
    if (first == JsonReader.END) {
      return unexpected(in, at, expected);
    }
    if (in.tryNull()) {
      return ReadFailure.nullNotAllowed(at, expected);
    }
    ReadFailure failure = new ReadFailure(Reason.INVALID_TYPE, at).expected(expected);
    if (first == '{' || first == '[') {
      return failure.found(first == '{' ? "an object" : "an array");
    }
    if (first == '"') {
      String text = in.readString();
      return failure.foundText(text).hint(Quoted.hint(text, expected));
    }
    in.skipValue();
    return failure.found(Excerpts.cut(Latin1.text(in.buf, at, in.pos)));
  }

  static ReadFailure notBoolean(JsonReader in) {
    return switch (in.token()) {
      case 't' -> badLiteral(in, "true");
      case 'f' -> badLiteral(in, "false");
      default -> wrongType(in, Expected.A_BOOLEAN);
    };
  }

  /** The value starts like the literal, but is not it. */
  static ReadFailure badLiteral(JsonReader in, String literal) {
    String word = wordAt(in, in.pos);
    boolean cutOff = in.pos + word.length() == in.limit && literal.startsWith(word);
    return cutOff ? unexpectedInToken(in, in.limit, literal) : unexpected(in, in.pos, "a value");
  }

  static ReadFailure noSeparator(JsonReader in, char closer) {
    return unexpected(in, in.pos, "',' or '" + closer + "'");
  }

  static ReadFailure noKey(JsonReader in) {
    return unexpected(in, in.pos, "a key in double quotes");
  }

  static ReadFailure moreAfterDocument(JsonReader in) {
    ReadFailure failure = unexpected(in, in.pos, "the end of the input");
    int next = in.token() == ',' ? codePointAt(in, Spaces.skip(in, in.pos + 1)) : in.token();
    boolean apart = in.token() == ',' || in.pos == in.start || in.buf[in.pos - 1] <= ' ';
    return next == '{'
            || next == '['
            || (apart && (next == '"' || next == '-' || DigitWords.isDigit(next)))
        ? failure.hint(
            "the input holds more than one document; decode each alone"
                + (in.token() == ',' || InputOrigin.of(in).isPart() ? "" : ", as decodeLines does")
                + ", or put them in an array")
        : failure;
  }

  static ReadFailure tooDeep(JsonReader in) {
    return new ReadFailure(Reason.LIMIT_EXCEEDED, in.pos)
        .summary("nesting is deeper than " + in.bounds.maxDepth() + " levels")
        .hint("raise Limits.withMaxDepth to read it");
  }

  static ReadFailure leadingZero(JsonReader in, int at) {
    return new ReadFailure(Reason.SYNTAX, Locator.inToken(at))
        .summary("a number may not have a leading zero")
        .found(describe(in, at));
  }

  static ReadFailure badEscape(JsonReader in, int at) {
    return unexpectedInToken(in, at, "one of \" \\ / b f n r t u after a backslash")
        .hint(at < in.limit ? "write a backslash in a string as \\\\" : "");
  }

  /** The byte is neither plain, nor an escape, nor the start of a valid character. */
  static ReadFailure badStringByte(JsonReader in, int at) {
    if (at < in.limit && in.buf[at] >= 0) {
      return new ReadFailure(Reason.SYNTAX, Locator.inToken(at))
          .summary("a control character in a string must be escaped")
          .found(describe(in, at));
    }
    return unexpectedInToken(in, at, "the rest of the string");
  }

  /** Something else stands where a token should start. */
  static ReadFailure unexpected(JsonReader in, int at, String expected) {
    ReadFailure failure = unexpected(in, at, at, expected);
    String word = wordAt(in, at);
    if (word.length() > 1) {
      failure.found(Excerpts.cut(word));
    }
    String hint = SyntaxHints.at(in, at, word);
    return hint.isEmpty() ? failure : failure.hint(hint);
  }

  /** Something else stands inside a string, a number or a literal. */
  static ReadFailure unexpectedInToken(JsonReader in, int at, String expected) {
    ReadFailure failure = unexpected(in, at, Locator.inToken(at), expected);
    return SyntaxHints.isNotFinite(wordAt(in, at)) ? failure.hint(SyntaxHints.NOT_FINITE) : failure;
  }

  private static ReadFailure unexpected(JsonReader in, int at, long mark, String expected) {
    int codePoint = codePointAt(in, at);
    if (codePoint == Utf8.MALFORMED) {
      return badEncoding(in, at, mark);
    }
    if (codePoint == Utf8.CUT_OFF) {
      boolean empty = Spaces.skip(in, in.start) == in.limit && !InputOrigin.of(in).isPart();
      return new ReadFailure(Reason.END_OF_INPUT, mark)
          .summary(empty ? "the input is empty" : "the input ends too early")
          .expected(expected)
          .hint(empty ? "check that the file or body was written" : "");
    }
    return new ReadFailure(Reason.SYNTAX, mark).expected(expected).found(describe(in, at));
  }

  private static ReadFailure badEncoding(JsonReader in, int at, long mark) {
    ReadFailure failure = new ReadFailure(Reason.SYNTAX, mark);
    WideEncoding wide = in.origin == null ? null : in.origin.encoding();
    if (wide != null) {
      return failure.summary("the input is not valid " + wide);
    }
    failure.found("the bytes " + HEX.formatHex(in.buf, at, at + Math.min(3, in.limit - at)));
    boolean surrogate =
        at + 1 < in.limit && in.buf[at] == (byte) 0xED && (in.buf[at + 1] & 0xE0) == 0xA0;
    return surrogate
        ? failure
            .summary("the input is not valid Unicode")
            .hint("it holds half of a surrogate pair")
        : failure
            .summary("the input is not valid UTF-8")
            .hint("if it is in Windows-1252 or another code page, save it as UTF-8");
  }

  static int codePointAt(JsonReader in, int at) {
    if (at >= in.limit) {
      return Utf8.CUT_OFF;
    }
    return in.buf[at] >= 0 ? in.buf[at] : Utf8.decode(in.buf, at, in.limit);
  }

  private static String describe(JsonReader in, int at) {
    int c = codePointAt(in, at);
    String number = "U+" + HEX.toHexDigits(c).substring(c > 0xFFFFF ? 2 : c > 0xFFFF ? 3 : 4);
    if (Excerpts.isInvisible(c) || (c != ' ' && Character.isSpaceChar(c))) {
      return number;
    }
    String quoted = c == '\'' ? "\"'\"" : "'" + Character.toString(c) + "'";
    return c < 0x80 ? quoted : quoted + " (" + number + ")";
  }

  /** Returns the ASCII letters that start at an index, as many as a message can show. */
  private static String wordAt(JsonReader in, int from) {
    int at = from;
    while (at < in.limit && at - from < 64 && in.buf[at] > 0 && Character.isLetter(in.buf[at])) {
      at++;
    }
    return Latin1.text(in.buf, from, at);
  }
}
