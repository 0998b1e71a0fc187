package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import java.util.Map;
import java.util.TreeMap;

/**
 * Turns indexes in a source into offsets, lines and columns. They may come in any order: each is
 * counted on from the nearest one before it that is known.
 */
final class SourceLocator {
  /** No more characters than this are counted twice for one index. */
  private static final int STRIDE = 4096;

  private final SourceText source;
  private final TreeMap<Integer, Location> known = new TreeMap<>();

  SourceLocator(SourceText source) {
    this.source = source;
    known.put(0, new Location(source.markLength, 1, 1, DocumentPath.ROOT));
  }

  Location locate(int index, DocumentPath path) {
    int target = wholeCharacter(Math.max(0, Math.min(index, source.text().length())));
    Map.Entry<Integer, Location> nearest = known.floorEntry(target);
    int at = nearest.getKey();
    Location place = nearest.getValue();
    while (at < target) {
      int next = target - at > STRIDE ? wholeCharacter(at + STRIDE) : target;
      place = count(place, at, next);
      known.put(next, place);
      at = next;
    }
    return new Location(place.offset(), place.line(), place.column(), path);
  }

  private int wholeCharacter(int index) {
    String text = source.text();
    return index < text.length() && Character.isLowSurrogate(text.charAt(index))
        ? index - 1
        : index;
  }

  private Location count(Location start, int from, int to) {
    String text = source.text();
    int line = start.line();
    int column = start.column();
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        line++;
        column = 1;
      } else if (!Character.isLowSurrogate(c)) {
        column++;
      }
    }
    long offset = start.offset() + text.substring(from, to).getBytes(source.charset()).length;
    return new Location(offset, line, column, DocumentPath.ROOT);
  }
}
