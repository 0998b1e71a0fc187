package dev.bytecodec.tck.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.Result;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Each way to hand a document to a codec. All must give the same value, or the same problem. */
public enum InputPath {
  ARRAY,
  /** Digits on both sides would lengthen a number that is read past its range. */
  RANGE_AMONG_DIGITS,
  /** These neighbours would close a string, an object and an array that were cut off. */
  RANGE_AMONG_CLOSERS,
  /** These neighbours would complete a character that was cut off. */
  RANGE_AMONG_CONTINUATIONS,
  HEAP_BUFFER,
  SLICED_BUFFER,
  DIRECT_BUFFER,
  READ_ONLY_BUFFER,
  STRING,
  DRIBBLING_STREAM;

  private static final int MARGIN = 19;
  private static final byte[] DIGITS = {'7'};
  private static final byte[] CLOSERS = {'"', '}', ']'};
  private static final byte[] CONTINUATIONS = {(byte) 0xA9};

  /** Returns whether this path can carry the bytes: a string holds only what is valid UTF-8. */
  public boolean carries(byte[] document) {
    if (this != STRING) {
      return true;
    }
    String text = new String(document, UTF_8);
    // Zeros make bytes look like UTF-16 or UTF-32, which a string is never taken for.
    return text.indexOf(0) < 0 && Arrays.equals(text.getBytes(UTF_8), document);
  }

  public <T extends @Nullable Object> T decode(Codec<T> codec, byte[] document) {
    int length = document.length;
    return switch (this) {
      case ARRAY -> codec.decode(document);
      case RANGE_AMONG_DIGITS -> codec.decode(among(DIGITS, document), MARGIN, length);
      case RANGE_AMONG_CLOSERS -> codec.decode(among(CLOSERS, document), MARGIN, length);
      case RANGE_AMONG_CONTINUATIONS ->
          codec.decode(among(CONTINUATIONS, document), MARGIN, length);
      case HEAP_BUFFER -> codec.decode(window(document));
      case SLICED_BUFFER -> codec.decode(window(document).slice());
      case DIRECT_BUFFER -> codec.decode(directWindow(document));
      case READ_ONLY_BUFFER -> codec.decode(window(document).asReadOnlyBuffer());
      case STRING -> codec.decode(new String(document, UTF_8));
      case DRIBBLING_STREAM -> codec.decode(new DribblingStream(document, 3));
    };
  }

  public <T extends @Nullable Object> Result<T> tryDecode(Codec<T> codec, byte[] document) {
    int length = document.length;
    return switch (this) {
      case ARRAY -> codec.tryDecode(document);
      case RANGE_AMONG_DIGITS -> codec.tryDecode(among(DIGITS, document), MARGIN, length);
      case RANGE_AMONG_CLOSERS -> codec.tryDecode(among(CLOSERS, document), MARGIN, length);
      case RANGE_AMONG_CONTINUATIONS ->
          codec.tryDecode(among(CONTINUATIONS, document), MARGIN, length);
      case HEAP_BUFFER -> codec.tryDecode(window(document));
      case SLICED_BUFFER -> codec.tryDecode(window(document).slice());
      case DIRECT_BUFFER -> codec.tryDecode(directWindow(document));
      case READ_ONLY_BUFFER -> codec.tryDecode(window(document).asReadOnlyBuffer());
      case STRING -> codec.tryDecode(new String(document, UTF_8));
      case DRIBBLING_STREAM -> codec.tryDecode(new DribblingStream(document, 3));
    };
  }

  private static ByteBuffer window(byte[] document) {
    return ByteBuffer.wrap(among(CLOSERS, document), MARGIN, document.length);
  }

  private static ByteBuffer directWindow(byte[] document) {
    byte[] padded = among(DIGITS, document);
    ByteBuffer buffer = ByteBuffer.allocateDirect(padded.length).put(padded);
    return buffer.limit(MARGIN + document.length).position(MARGIN);
  }

  private static byte[] among(byte[] neighbours, byte[] document) {
    byte[] padded = new byte[MARGIN + document.length + MARGIN];
    System.arraycopy(document, 0, padded, MARGIN, document.length);
    for (int i = 0; i < MARGIN; i++) {
      padded[i] = neighbours[i % neighbours.length];
      padded[MARGIN + document.length + i] = neighbours[i % neighbours.length];
    }
    return padded;
  }
}
