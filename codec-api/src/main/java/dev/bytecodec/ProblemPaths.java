package dev.bytecodec;

import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.DocumentPath;
import java.util.Set;

/** Makes the keys of a path fit to be shown. */
final class ProblemPaths {
  /** The keys of a shortened path share this many characters. */
  private static final int KEY_ROOM = 2000;

  /** A key keeps this many characters even if the others have used up the room. */
  private static final int MIN_KEY_ROOM = 40;

  private int room = KEY_ROOM;

  private ProblemPaths() {}

  /** Returns a path with {@code *} for every key that is not among the given ones. */
  static DocumentPath hidingKeysBut(DocumentPath path, Set<String> shown) {
    return path.mapKeys(key -> shown.contains(key) ? key : "*");
  }

  /**
   * Returns a path with very long keys cut short, and ending in "...". Many problems may lie under
   * one key, and each would hold all of it.
   */
  static DocumentPath shortened(DocumentPath path) {
    return path.mapKeys(new ProblemPaths()::shorten);
  }

  private String shorten(String key) {
    String cut = Excerpts.cut(key, Math.max(room, MIN_KEY_ROOM));
    room = Math.max(room - key.length(), 0);
    return cut;
  }
}
