package dev.bytecodec.internal.json.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.internal.bytes.ThreadSlots;
import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.WideEncoding;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Slice;

/** Brings input in any Unicode encoding to the one that {@link JsonReader} reads, UTF-8. */
public final class JsonInput {
  private static final ThreadSlots<JsonReader> KEPT = new ThreadSlots<>();

  private JsonInput() {}

  /** Returns a reader of a range of bytes. UTF-8 is read in place. */
  public static JsonReader open(byte[] bytes, int from, int to, Bounds bounds) {
    return isBareUtf8(bytes, from, to)
        ? new JsonReader(bytes, from, to, bounds, null)
        : openMarkedOrWide(bytes, from, to, bounds);
  }

  /**
   * As {@link #open(byte[], int, int, Bounds)}, but a busy thread keeps the reader for its next
   * document. It must be closed exactly once, by the calling thread.
   */
  public static JsonReader borrow(byte[] bytes, int from, int to, Bounds bounds) {
    if (!isBareUtf8(bytes, from, to)) {
      return openMarkedOrWide(bytes, from, to, bounds);
    }
    JsonReader kept = KEPT.get();
    if (kept != null && kept.isClosed()) {
      kept.begin(bytes, from, to, bounds);
      return kept;
    }
    JsonReader reader = new JsonReader(bytes, from, to, bounds, null);
    if (kept == null && KEPT.hasRoom()) {
      KEPT.put(reader);
    }
    return reader;
  }

  /** A document starts with ASCII, so a wider encoding shows a zero or a mark in two bytes. */
  private static boolean isBareUtf8(byte[] bytes, int from, int to) {
    return to - from < 2 || (bytes[from] > 0 && bytes[from + 1] != 0);
  }

  /** Returns a reader of text. */
  public static JsonReader open(String text, Bounds bounds) {
    byte[] bytes = hasLoneSurrogate(text) ? encodeKeepingFaults(text) : text.getBytes(UTF_8);
    return openUtf8(bytes, 0, bytes.length, bounds);
  }

  /** Returns a reader of the same input that passes over comments and trailing commas. */
  public static JsonReader lenient(JsonReader in) {
    Slice commented = new Slice(in.buf, in.start, in.limit);
    InputOrigin old = InputOrigin.of(in);
    InputOrigin origin = new InputOrigin(old.start(), old.encoding(), commented, old.parts());
    byte[] strict = LenientJson.toStrict(in.buf, in.start, in.limit);
    JsonReader lenient =
        strict == null
            ? new JsonReader(in.buf, in.start, in.limit, in.bounds, origin)
            : new JsonReader(strict, 0, strict.length, in.bounds, origin);
    return lenient.inside(in.depth());
  }

  private static JsonReader openMarkedOrWide(byte[] bytes, int from, int to, Bounds bounds) {
    WideEncoding encoding = WideEncoding.detect(bytes, from, to);
    if (encoding == null) {
      return openUtf8(bytes, from, to, bounds);
    }
    int mark = encoding.markLength(bytes, from, to);
    byte[] utf8 = encoding.toUtf8(bytes, from + mark, to);
    return new JsonReader(utf8, 0, utf8.length, bounds, InputOrigin.ofDocument(mark, encoding));
  }

  private static JsonReader openUtf8(byte[] bytes, int from, int to, Bounds bounds) {
    int mark = Utf8.markLength(bytes, from, to);
    return new JsonReader(
        bytes, from + mark, to, bounds, mark == 0 ? null : InputOrigin.ofDocument(mark, null));
  }

  private static boolean hasLoneSurrogate(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i)) && !isPaired(text, i)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPaired(String text, int i) {
    return Character.isSupplementaryCodePoint(text.codePointAt(i))
        || Character.isSupplementaryCodePoint(text.codePointBefore(i + 1));
  }

  /**
   * The JDK would turn a lone surrogate into a question mark. This keeps it for the reader to
   * refuse.
   */
  private static byte[] encodeKeepingFaults(String text) {
    Utf8.Builder utf8 = new Utf8.Builder(text.length());
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      utf8.add(codePoint);
      i += Character.charCount(codePoint);
    }
    return utf8.toBytes();
  }
}
