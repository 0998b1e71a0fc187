package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.carry.Budget;
import dev.bytecodec.carry.ValueSizes;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes a document pay for the comparisons that filling one set or map takes. A hash table compares
 * a new key with every key of the same hash code, and input can choose keys that all have one. An
 * element of a set counts as a key here.
 *
 * <p>Generated code has a variable for each container, which stays null while the container is
 * small. It calls one of the static methods with each key that it has read, before adding it. The
 * cost is counted in the bytes of input that the compared keys took, and is taken from the {@link
 * Budget}.
 */
public abstract sealed class Collisions permits BucketCounts, NestedCollisions {
  /** A container with fewer keys is not watched. */
  public static final int SMALL = 64;

  /** A comparison costs a call, however short the keys are. */
  private static final int LEAST_KEY_SIZE = 8;

  /**
   * The size of the container before the latest key. If it has not grown since, that key was a
   * repeat.
   */
  private int sizeBefore = Integer.MAX_VALUE;

  Collisions() {}

  /** Pays for a key of a container that is no longer {@link #SMALL}, and returns its watcher. */
  public static Collisions admit(
      @Nullable Collisions soFar,
      Object container,
      int keys,
      @Nullable Object key,
      WireReader in,
      long mark) {
    Collisions watcher = soFar != null ? soFar : new BucketCounts(container);
    long others = watcher.note(container, keys, key);
    if (others > 0) {
      pay(others, watcher.cost(others, keySize(in, mark), 0), in, mark);
    }
    return watcher;
  }

  /**
   * Pays for a key that may hold sets itself, and returns the container's watcher if it needs one.
   *
   * @param spentBefore what {@link #spent} returned before the key was read
   */
  public static @Nullable Collisions admitNested(
      @Nullable Collisions soFar,
      Object container,
      @Nullable Object key,
      WireReader in,
      long mark,
      long spentBefore) {
    long size = keySize(in, mark);
    int keys = keysOf(container).size();
    if (soFar == null && NestedCollisions.isSmall(keys, size)) {
      return null;
    }
    Collisions watcher = soFar != null ? soFar : new NestedCollisions();
    long others = watcher.note(container, keys, key);
    pay(others, watcher.cost(others, size, spent(in) - spentBefore), in, mark);
    return watcher;
  }

  /** Pays for an element of a copy-on-write collection, which goes over all the earlier ones. */
  public static void admitCopied(Collection<?> items, boolean compares, WireReader in, long mark) {
    // Keys of different hash codes differ early, and copying a reference is quicker still.
    long earlier = items.size();
    long cost = compares ? earlier * keySize(in, mark) / LEAST_KEY_SIZE : earlier / 16;
    if (!Budget.spendComparedBytes(in, cost)) {
      throw exceeded("a copy-on-write collection takes too long to fill at this size", mark);
    }
  }

  /** Returns what the document has paid so far. */
  public static long spent(WireReader in) {
    return Budget.comparedBytes(in);
  }

  /** Returns with how many others a key is compared, in a container that has so many keys. */
  private long note(Object container, int keys, @Nullable Object key) {
    if (keys > sizeBefore) {
      keepLatest();
    }
    sizeBefore = keys;
    return countColliding(container, keys, hash(key));
  }

  private static void pay(long others, long cost, WireReader in, long mark) {
    if (!Budget.allowsCollisions(in, others) || !Budget.spendComparedBytes(in, cost)) {
      throw exceeded("too many elements or keys have the same hash code", mark);
    }
  }

  /** Returns with how many of the keys a new one is compared, and remembers it as the latest. */
  abstract long countColliding(Object container, int keys, int hash);

  /**
   * Returns what it costs to add the latest key.
   *
   * @param inside what the sets inside the key have cost
   */
  abstract long cost(long others, long size, long inside);

  /** Counts the latest key as one of the container's. */
  abstract void keepLatest();

  static int hash(@Nullable Object key) {
    try {
      return key == null ? 0 : key.hashCode();
    } catch (RuntimeException e) {
      return 0; // The container meets the same exception, and it is reported from there.
    }
  }

  static Collection<?> keysOf(Object container) {
    return container instanceof Collection<?> items ? items : ((Map<?, ?>) container).keySet();
  }

  private static long keySize(WireReader in, long mark) {
    long size = in instanceof ValueSizes tree ? tree.sizeAt(mark) : (int) in.mark() - (int) mark;
    return Math.max(size, LEAST_KEY_SIZE);
  }

  private static ReadFailure exceeded(String summary, long mark) {
    return new ReadFailure(ReadFailure.Reason.LIMIT_EXCEEDED, mark)
        .summary(summary)
        .hint("raise Limits.withMaxCollisions to read it");
  }
}
