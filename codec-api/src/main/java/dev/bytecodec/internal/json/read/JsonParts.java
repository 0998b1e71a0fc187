package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.WideEncoding;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Opens a reader for each value of a stream. The stream's buffer is overwritten by later input, so
 * such a reader gives a copy where another would give a slice of its input.
 */
public final class JsonParts {
  private final InputOrigin unplacedOrigin =
      new InputOrigin(new Location(0, 1, 1, DocumentPath.ROOT), null, null, this);
  private boolean sawLineEnd;

  /** Makes the opener for one stream. */
  public JsonParts() {}

  /** Called by a reader as it passes a line end. */
  static void noteLineEnd(JsonReader in) {
    JsonParts parts = in.origin == null ? null : in.origin.parts();
    if (parts != null) {
      parts.sawLineEnd = true;
    }
  }

  /** Returns false only if the latest {@link #unplaced} reader has passed no line end. */
  public boolean sawLineEnd() {
    return sawLineEnd;
  }

  /**
   * Returns a reader of strict UTF-8 whose failures will not be reported.
   *
   * @param depth how many levels are open around the part
   */
  public JsonReader unplaced(byte[] bytes, int from, int to, Bounds bounds, int depth) {
    sawLineEnd = false;
    return new JsonReader(bytes, from, to, bounds, unplacedOrigin).inside(depth);
  }

  /** Returns a reader of strict UTF-8 that stands at a place of a stream in the given encoding. */
  public JsonReader placed(
      Slice part, Bounds bounds, int depth, Location start, @Nullable WideEncoding encoding) {
    InputOrigin origin = new InputOrigin(start, encoding, null, this);
    return new JsonReader(part.bytes(), part.from(), part.to(), bounds, origin).inside(depth);
  }

  /** Returns whether the reader has nothing but white space left. */
  public static boolean isBlank(JsonReader in) {
    return Spaces.skip(in, in.pos) == in.limit;
  }

  /** Returns the failure of a closing bracket where an element should follow its comma. */
  public static ReadFailure trailingComma(JsonReader in) {
    return JsonErrors.unexpected(in, in.pos, "a value").hint(SyntaxHints.TRAILING_COMMA);
  }
}
