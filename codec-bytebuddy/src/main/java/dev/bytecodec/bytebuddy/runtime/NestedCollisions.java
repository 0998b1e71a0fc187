package dev.bytecodec.bytebuddy.runtime;

import java.util.HashMap;
import java.util.Map;

/**
 * Weighs the keys of a container whose keys hold sets. To compare two sets is to look up each
 * element of one in the other, so it costs again whatever filling them cost, at every level. Even a
 * few keys can therefore be slow to add, and a small key can be slow to compare with a large one.
 */
final class NestedCollisions extends Collisions {
  private static final int FEW_KEYS = 16;
  private static final int SHORT_KEY = 256;

  /** Hashing goes through all of a key, where a comparison mostly stops early. */
  private static final int HASHING = 4;

  /** The keys with one hash code. */
  private static final class Group {
    long count;
    long weight;
  }

  private final Map<Integer, Group> groups = new HashMap<>();
  private Group latest = new Group();
  private long latestWeight;

  /** Returns whether a key is cheap to add, provided that all the earlier ones were. */
  static boolean isSmall(int earlierKeys, long size) {
    return earlierKeys < FEW_KEYS && size < SHORT_KEY;
  }

  @Override
  long countColliding(Object container, int keys, int hash) {
    if (groups.isEmpty()) {
      for (Object earlier : keysOf(container)) {
        groupOf(hash(earlier)).count++;
      }
    }
    latest = groupOf(hash);
    return latest.count;
  }

  @Override
  long cost(long others, long size, long inside) {
    latestWeight = size + inside;
    // The key is hashed once for each set around it, so that is paid for too.
    return HASHING * size + (latest.weight + others * latestWeight) / 2;
  }

  @Override
  void keepLatest() {
    latest.count++;
    latest.weight += latestWeight;
  }

  private Group groupOf(int hash) {
    Group group = groups.get(hash);
    if (group == null) {
      group = new Group();
      groups.put(hash, group);
    }
    return group;
  }
}
