package dev.bytecodec.kit.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.WideEncoding;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The input as text for a parser: valid Unicode, without its byte-order mark, and with its line
 * ends as they are. A reader turns indexes in this text into offsets, lines and columns of the
 * input as it was given. Bad encoding throws nothing: the text stops short, and {@link #fault} says
 * why.
 */
public final class SourceText {
  private final Charset charset;
  final int markLength;
  private final String text;
  private final @Nullable FaultNode fault;

  private SourceText(String text, Charset charset, int markLength, @Nullable FaultNode fault) {
    int half = indexOfHalfPair(text);
    this.text = half < 0 ? text : text.substring(0, half);
    this.charset = charset;
    this.markLength = markLength;
    this.fault =
        half < 0
            ? fault
            : new FaultNode(Reason.SYNTAX, "the input is not valid Unicode", half)
                .hint("it holds half of a surrogate pair");
  }

  /** Returns the source of text. Offsets are those of its UTF-8. */
  public static SourceText of(String text) {
    return !text.isEmpty() && text.charAt(0) == WideEncoding.BYTE_ORDER_MARK
        ? new SourceText(text.substring(1), UTF_8, 3, null)
        : new SourceText(text, UTF_8, 0, null);
  }

  /** Returns the source of UTF-8, or of UTF-16 or UTF-32 that starts with a mark or with ASCII. */
  public static SourceText of(byte[] bytes, int from, int to) {
    return of(bytes, from, to, UTF_8);
  }

  /** As {@link #of(byte[], int, int)}, with the encoding of bytes that show none themselves. */
  public static SourceText of(byte[] bytes, int from, int to, Charset assumed) {
    WideEncoding wide = WideEncoding.detect(bytes, from, to);
    if (wide != null) {
      return decode(
          bytes, from, to, Charset.forName(wide.toString()), wide.markLength(bytes, from, to));
    }
    return from < to && Utf8.decode(bytes, from, to) == WideEncoding.BYTE_ORDER_MARK
        ? decode(bytes, from, to, UTF_8, 3)
        : decode(bytes, from, to, assumed, 0);
  }

  private static SourceText decode(
      byte[] bytes, int from, int to, Charset charset, int markLength) {
    if (charset.equals(UTF_8)) {
      // Without a replacement character the bytes were valid, and need no buffer of twice their
      // size.
      String whole = new String(bytes, from + markLength, to - from - markLength, UTF_8);
      if (whole.indexOf('\uFFFD') < 0) {
        return new SourceText(whole, charset, markLength, null);
      }
    }
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from + markLength, to - from - markLength);
    CharBuffer out =
        CharBuffer.allocate((int) Math.ceil(in.remaining() * (double) decoder.maxCharsPerByte()));
    CoderResult result = decoder.decode(in, out, false);
    String text = out.flip().toString();
    FaultNode fault = null;
    if (result.isError()) {
      HexFormat hex = HexFormat.ofDelimiter(" ").withUpperCase();
      int at = in.position();
      fault =
          new FaultNode(Reason.SYNTAX, "the input is not valid " + charset, text.length())
              .found("the bytes " + hex.formatHex(bytes, at, at + Math.min(3, to - at)));
      if (charset.equals(UTF_8)) {
        fault.hint("if it is in Windows-1252 or another code page, save it as UTF-8");
      }
    } else if (in.hasRemaining()) {
      fault =
          new FaultNode(Reason.END_OF_INPUT, "the input ends inside a character", text.length());
    }
    return new SourceText(text, charset, markLength, fault);
  }

  /** Returns the index of the first surrogate that is not one of a pair, or -1. */
  public static int indexOfHalfPair(String text) {
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      if (Utf8.isSurrogate(codePoint)) {
        return i;
      }
      i += Character.charCount(codePoint);
    }
    return -1;
  }

  /** Returns the text, which stops short at the {@link #fault} if there is one. */
  public String text() {
    return text;
  }

  /** Returns the encoding of the input. */
  public Charset charset() {
    return charset;
  }

  /**
   * Returns what is wrong with the encoding, if anything. A format then makes this the root of its
   * tree.
   */
  public @Nullable FaultNode fault() {
    return fault;
  }
}
