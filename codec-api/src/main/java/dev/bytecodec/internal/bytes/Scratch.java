package dev.bytecodec.internal.bytes;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * Working memory for one decode or encode, borrowed from a small pool.
 *
 * <p>The pool has a fixed number of slots, however many threads there are, and a borrower never
 * waits: if its slots are taken, as on re-entry, it gets memory that is not pooled. A slot keeps at
 * most {@link #MAX_KEPT} bytes and as many chars. A larger array is held weakly, so that a run of
 * large documents reuses it and the collector can still take it.
 */
public final class Scratch {
  private static final int MAX_KEPT = 64 * 1024;
  private static final int FIRST_SIZE = 1024;
  private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;
  private static final int NOT_POOLED = -1;

  private static final int SLOTS = ThreadSlots.COUNT;

  /** Each slot's flag has two cache lines to itself, so that threads do not slow each other. */
  private static final int FLAG_SPACING = 32;

  private static final AtomicIntegerArray TAKEN =
      new AtomicIntegerArray((SLOTS + 1) * FLAG_SPACING);

  /** Each element is read and written only while its flag is held. */
  private static final @Nullable Scratch[] POOL = new Scratch[SLOTS];

  private final int slot;
  private byte[] bytes = new byte[FIRST_SIZE];
  private char[] chars = new char[FIRST_SIZE / 4];
  private @Nullable WeakReference<byte[]> largeBytes;
  private @Nullable Object companion;

  private Scratch(int slot) {
    this.slot = slot;
  }

  /** Borrows memory, to be given back once with {@link #release}. */
  public static Scratch acquire() {
    int first = ThreadSlots.threadId();
    for (int probe = 0; probe < 2; probe++) {
      int slot = (first + probe) & (SLOTS - 1);
      if (TAKEN.compareAndSet(flag(slot), 0, 1)) {
        Scratch scratch = POOL[slot];
        if (scratch == null) {
          scratch = new Scratch(slot);
          POOL[slot] = scratch;
        }
        return scratch;
      }
    }
    return unpooled();
  }

  /** Returns new memory, which its holder may go on using after a {@link #release}. */
  public static Scratch unpooled() {
    return new Scratch(NOT_POOLED);
  }

  /** Gives the memory back. No array that came from it may be used afterwards. */
  public void release() {
    if (slot != NOT_POOLED) {
      TAKEN.lazySet(flag(slot), 0);
    }
  }

  /** Keeps one small object with this memory, for its later borrowers. */
  public void keep(Object companion) {
    this.companion = companion;
  }

  /** Returns what was last given to {@link #keep}, if anything. */
  public @Nullable Object companion() {
    return companion;
  }

  /** Returns a byte array with any content. */
  public byte[] bytes() {
    return bytes;
  }

  /**
   * Returns an array that starts with the first {@code used} bytes and has room for {@code more}.
   */
  public byte[] growBytes(byte[] current, int used, long more) {
    long needed = used + more;
    byte[] large = largeBytes == null ? null : largeBytes.get();
    if (needed > MAX_KEPT && large != null && large.length >= needed) {
      System.arraycopy(current, 0, large, 0, used);
      return large;
    }
    byte[] grown = Arrays.copyOf(current, grownLength(current.length, needed));
    if (grown.length <= MAX_KEPT) {
      bytes = grown;
    } else {
      largeBytes = new WeakReference<>(grown);
    }
    return grown;
  }

  /** Returns a char array with any content. */
  public char[] chars() {
    return chars;
  }

  /** Returns a copy of the array with at least the given length. */
  public char[] growChars(char[] current, long needed) {
    char[] grown = Arrays.copyOf(current, grownLength(current.length, needed));
    if (grown.length <= MAX_KEPT) {
      chars = grown;
    }
    return grown;
  }

  private static int grownLength(int length, long needed) {
    if (needed > MAX_ARRAY_LENGTH) {
      throw new IllegalStateException("the document would be larger than a Java array can be");
    }
    return (int) Math.min(Math.max(2L * length, needed), MAX_ARRAY_LENGTH);
  }

  private static int flag(int slot) {
    return (slot + 1) * FLAG_SPACING;
  }
}
