package dev.bytecodec.kit.binary;

import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.ReadFailure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out the paths of failures by going over the input before them again, in one pass. A mark
 * gives the depth as well as the index, since many levels can end at one byte.
 */
final class BinaryLocator {
  /** One sequence or map that is open. Its keys and values count as items alike. */
  private static final class Level {
    final boolean map;
    final long size;
    long passed;
    @Nullable Item key;
    @Nullable String label;

    Level(boolean map, int size) {
      this.map = map;
      this.size = map ? 2L * size : size;
    }

    boolean isAtKey() {
      return map && passed % 2 == 0;
    }
  }

  private final BinaryInput in;
  private final List<Level> levels = new ArrayList<>();
  private int at;

  /** The item at the index, once it has been decoded. */
  private @Nullable Item next;

  private boolean stuck;

  private BinaryLocator(BinaryInput in) {
    this.in = in;
    this.at = in.start;
  }

  static List<Location> locate(BinaryInput in, long[] marks) {
    BinaryLocator locator = new BinaryLocator(in);
    List<Location> locations = new ArrayList<>();
    for (long mark : marks) {
      int offset = (int) mark - in.start;
      locator.advanceTo((int) mark);
      locations.add(
          new Location(
              offset, 1, offset + 1, locator.path((int) (mark >>> BinaryCursor.DEPTH_SHIFT))));
    }
    return locations;
  }

  /** Passes the items that end at or before an index. */
  private void advanceTo(int target) {
    while (at < target && !stuck) {
      if (!levels.isEmpty() && Heads.type(in.headAt(at)) == Heads.BREAK) {
        at++;
        levels.remove(levels.size() - 1);
        countItem();
        continue;
      }
      try {
        next = next != null ? next : in.itemAt(at);
      } catch (ReadFailure malformed) {
        stuck = true;
        return;
      }
      if (next.end() > target) {
        return;
      }
      pass(next);
      next = null;
    }
  }

  private void pass(Item item) {
    at = item.end();
    Level level = levels.isEmpty() ? null : levels.get(levels.size() - 1);
    if (level != null && level.isAtKey()) {
      level.key = item;
      level.label = null;
    }
    if (item.isContainer() && (Integer) item.value() != 0) {
      levels.add(new Level(item.kind() == Item.Kind.MAP, (Integer) item.value()));
    } else {
      countItem();
    }
  }

  /** Counts a whole value, and closes each level that it completes. */
  private void countItem() {
    for (int i = levels.size() - 1; i >= 0 && ++levels.get(i).passed == levels.get(i).size; i--) {
      levels.remove(i);
    }
  }

  private DocumentPath path(int depth) {
    DocumentPath path = DocumentPath.ROOT;
    for (Level level : levels.subList(0, Math.min(depth, levels.size()))) {
      if (level.isAtKey()) {
        break;
      }
      if (level.key != null && level.label == null) {
        level.label = BinaryTexts.label(level.key);
      }
      path = level.label != null ? path.key(level.label) : path.index((int) level.passed);
    }
    return path;
  }
}
