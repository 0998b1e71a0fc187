package dev.bytecodec.json.read;

import dev.bytecodec.bytes.WideEncoding;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.Slice;
import org.jspecify.annotations.Nullable;

/** Opens the parts of a stream. What such a reader lends is a copy, so its bytes may be reused. */
public final class JsonParts {
  private static final Origin UNPLACED =
      new Origin(new Location(0, 1, 1, DocumentPath.ROOT), null, null, true);

  private JsonParts() {}

  /**
   * Returns a reader of strict UTF-8 whose failures will not be reported.
   *
   * @param depth how many levels are open around the part
   */
  public static JsonReader unplaced(byte[] bytes, int from, int to, Bounds bounds, int depth) {
    return new JsonReader(bytes, from, to, bounds, UNPLACED).inside(depth);
  }

  /** Returns a reader of strict UTF-8 that stands at a place of a stream in the given encoding. */
  public static JsonReader placed(
      Slice part, Bounds bounds, int depth, Location start, @Nullable WideEncoding encoding) {
    Origin origin = new Origin(start, encoding, null, true);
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
