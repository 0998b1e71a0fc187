package dev.bytecodec.internal.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a stream into memory, up to a limit. */
public final class Streams {
  private static final int FIRST_PIECE = 1024;
  private static final int MAX_PIECE = 256 * 1024;

  private Streams() {}

  /**
   * Returns the rest of a stream in a new array, or null if it has more than {@code max} bytes. The
   * bytes wait in pieces, so a stream that is refused never takes more memory than the limit.
   */
  public static byte @Nullable [] readAll(InputStream stream, int max) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    int total = 0;
    for (int size = FIRST_PIECE; ; size = Math.min(2 * size, MAX_PIECE)) {
      byte[] piece = new byte[(int) Math.min(size, max + 1L - total)];
      int filled = stream.readNBytes(piece, 0, piece.length);
      pieces.add(piece);
      total += filled;
      if (total > max) {
        return null;
      }
      if (filled < piece.length) {
        return join(pieces, total);
      }
    }
  }

  private static byte[] join(List<byte[]> pieces, int total) {
    byte[] all = new byte[total];
    int at = 0;
    for (byte[] piece : pieces) {
      int length = Math.min(piece.length, total - at);
      System.arraycopy(piece, 0, all, at, length);
      at += length;
    }
    return all;
  }
}
