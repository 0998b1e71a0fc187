package dev.bytecodec.avro.read;

import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.ReadFailure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the paths of marks by going through the document again, without recursion. Bytes that could
 * not be decoded stop this walk too, and are placed where they do.
 */
final class Locator {
  private static final class Level {
    final DocumentPath path;
    int index;

    Level(DocumentPath path) {
      this.path = path;
    }
  }

  private final AvroReader in;
  private final Origin origin;
  private final Set<Long> wanted = new HashSet<>();
  private final Map<Long, Location> found = new HashMap<>();
  private DocumentPath path;
  private int from;

  Locator(AvroReader in, Origin origin) {
    this.in = in;
    this.origin = origin;
    this.path = origin.path();
  }

  List<Location> locate(long[] marks) {
    for (long mark : marks) {
      wanted.add(mark);
    }
    boolean broken = false;
    try {
      in.rewind(in.start);
      in.skipping = true;
      walk();
    } catch (ReadFailure | StackOverflowError stopped) {
      broken = true;
    }
    List<Location> locations = new ArrayList<>();
    for (long mark : marks) {
      Location otherwise = broken ? location(from, path) : location((int) mark, origin.path());
      locations.add(found.getOrDefault(mark, otherwise));
    }
    return locations;
  }

  private void walk() {
    Deque<Level> open = new ArrayDeque<>();
    do {
      visit(in.mark(), path);
      boolean more = in.skipOrOpen();
      if (more) {
        open.push(new Level(path));
      } else {
        visit(in.endMark(), path);
      }
      while (!more && !open.isEmpty()) {
        path = open.element().path;
        more = in.nextEntry();
        if (!more) {
          visit(in.endMark(), open.pop().path);
        }
      }
      if (more && in.isAtKey()) {
        visit(in.mark(), path);
        path = path.key(in.readKey());
      } else if (more) {
        path = path.index(open.element().index++);
      }
    } while (!open.isEmpty() && !wanted.isEmpty());
  }

  private void visit(long mark, DocumentPath place) {
    from = (int) mark;
    if (wanted.remove(mark)) {
      found.put(mark, location(from, place));
    }
  }

  private Location location(int index, DocumentPath place) {
    long offset = origin.offsetOf(index - in.start);
    return new Location(offset, 1, (int) Math.min(offset + 1, Integer.MAX_VALUE), place);
  }
}
