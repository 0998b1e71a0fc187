package dev.bytecodec.internal.bytes;

import java.lang.ref.WeakReference;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an object each for a few busy threads, which find theirs without an atomic operation.
 *
 * <p>Unlike a {@code ThreadLocal}, it has a fixed number of slots, and no thread holds on to it or
 * its class loader. A thread may lose its slot at any time, but no other is ever given its object.
 */
public final class ThreadSlots<T> {
  /** How many there are, as a power of two. */
  static final int COUNT =
      Math.min(64, Integer.highestOneBit(Runtime.getRuntime().availableProcessors()) * 4);

  /**
   * An object is worn out after so many uses. One that lives long is moved by the collector,
   * perhaps into a cache line with another thread's, and a reference costs more to store in it.
   */
  private static final int MAX_USES = 4096;

  /** A thread takes another's slot about once in so many tries, so the busier one mostly has it. */
  private static final int TRIES_TO_TAKE = 256;

  private static final class Slot<T> extends WeakReference<Thread> {
    final T value;
    int usesLeft = MAX_USES;

    Slot(T value) {
      super(Thread.currentThread());
      this.value = value;
    }
  }

  /** Threads race here. One that sees another's slot half made does not find itself in it. */
  @SuppressWarnings("unchecked") // The array is never given out.
  private final @Nullable Slot<T>[] slots = (Slot<T>[]) new Slot<?>[COUNT];

  /**
   * The id of each slot's thread, or 0. It is only a hint, which keeps other threads away from the
   * memory that the owner writes.
   */
  private final int[] owners = new int[COUNT];

  /** Returns the calling thread's object for one use, unless it has none or that is worn out. */
  public @Nullable T get() {
    Slot<T> slot = own();
    return slot != null && --slot.usesLeft > 0 ? slot.value : null;
  }

  /** Returns the calling thread's object even if it is worn out, so that its parts can be kept. */
  public @Nullable T last() {
    Slot<T> slot = own();
    return slot == null ? null : slot.value;
  }

  private @Nullable Slot<T> own() {
    int id = threadId();
    Slot<T> slot = slots[id & (COUNT - 1)];
    return owners[id & (COUNT - 1)] == id && slot != null && slot.refersTo(Thread.currentThread())
        ? slot
        : null;
  }

  /** Returns whether the calling thread, which found no object here, should {@link #put} one. */
  public boolean hasRoom() {
    int id = threadId();
    int owner = owners[id & (COUNT - 1)];
    return owner == id || owner == 0 || ThreadLocalRandom.current().nextInt(TRIES_TO_TAKE) == 0;
  }

  /** Keeps an object for the calling thread. */
  public void put(T value) {
    int id = threadId();
    slots[id & (COUNT - 1)] = new Slot<>(value);
    owners[id & (COUNT - 1)] = id;
  }

  /** Returns a number that few other threads have. */
  @SuppressWarnings("deprecation") // Thread.threadId() is not in Java 17.
  static int threadId() {
    return (int) Thread.currentThread().getId();
  }
}
