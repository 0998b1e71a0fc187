package dev.bytecodec.bytebuddy.runtime;

import java.util.Collection;
import java.util.Hashtable;
import java.util.Properties;

/**
 * Counts a container's keys in buckets, by their hash codes. Keys with one hash code share a
 * bucket, so its count is never too low. Keys with other hash codes share it too, which keeps the
 * table small enough for the processor's cache. So the first {@link #FREE} keys in a bucket do not
 * count as collisions.
 */
final class BucketCounts extends Collisions {
  private static final int KEYS_PER_BUCKET = 8;
  private static final int FIRST_BUCKETS = 256;
  private static final int FREE = 3 * KEYS_PER_BUCKET;

  /** The buckets of a new {@code Hashtable}. */
  private static final int FIRST_CHAINS = 11;

  /** An odd number with well-mixed bits: the fraction of the golden ratio. */
  private static final int SCATTER = 0x9E3779B9;

  /**
   * Whether the buckets are those of a {@code Hashtable}. It goes through a whole bucket, whatever
   * the hash codes in it.
   */
  private final boolean chained;

  private int[] counts = {};
  private int room;
  private int latest;

  BucketCounts(Object container) {
    this.chained = container instanceof Hashtable && !(container instanceof Properties);
  }

  @Override
  long countColliding(Object container, int keys, int hash) {
    if (keys >= room) {
      recount(keysOf(container));
    }
    latest = bucketOf(hash);
    return Math.max(counts[latest] - FREE, 0);
  }

  @Override
  long cost(long others, long size, long inside) {
    return others * size;
  }

  @Override
  void keepLatest() {
    counts[latest]++;
  }

  private void recount(Collection<?> keys) {
    int buckets = chained ? FIRST_CHAINS : Math.max(keys.size(), FIRST_BUCKETS);
    while (chained && keys.size() >= buckets * 3L / 4) {
      buckets = 2 * buckets + 1;
    }
    counts = new int[buckets];
    room =
        (int)
            Math.min(
                chained ? buckets * 3L / 4 : (long) buckets * KEYS_PER_BUCKET, Integer.MAX_VALUE);
    for (Object key : keys) {
      counts[bucketOf(hash(key))]++;
    }
  }

  private int bucketOf(int hash) {
    if (chained) {
      return (hash & Integer.MAX_VALUE) % counts.length;
    }
    int mixed = hash * SCATTER;
    mixed = (mixed ^ (mixed >>> 16)) * SCATTER;
    return (int) ((Integer.toUnsignedLong(mixed) * counts.length) >>> Integer.SIZE);
  }
}
