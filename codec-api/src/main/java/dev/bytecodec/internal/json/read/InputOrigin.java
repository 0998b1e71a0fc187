package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.WideEncoding;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.Slice;
import org.jspecify.annotations.Nullable;

/**
 * How the input differed from the strict UTF-8 document that is read, so that a problem is placed
 * in the input as given.
 *
 * @param start where in that input the first byte that is read stands
 * @param encoding what it was converted from, if it was
 * @param commented if comments are allowed, the UTF-8 that still has them
 * @param parts what opened it, if it is a part of a stream, in memory that will be overwritten
 */
record InputOrigin(
    Location start,
    @Nullable WideEncoding encoding,
    @Nullable Slice commented,
    @Nullable JsonParts parts) {

  /** Returns the origin of a whole document after a byte-order mark of the given length. */
  static InputOrigin ofDocument(int markLength, @Nullable WideEncoding encoding) {
    return new InputOrigin(new Location(markLength, 1, 1, DocumentPath.ROOT), encoding, null, null);
  }

  static InputOrigin of(JsonReader in) {
    return in.origin != null ? in.origin : ofDocument(0, null);
  }

  boolean isPart() {
    return parts != null;
  }
}
