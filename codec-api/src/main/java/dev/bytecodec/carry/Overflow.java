package dev.bytecodec.carry;

import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Holds the later elements of a list or array until their number is known, so that it is grown only
 * once. They wait in a chain of chunks, which are never copied, and which the reader keeps for the
 * document's next list. The chunks are not pooled beyond that: a reference costs more to store in
 * an old array than in a new one.
 */
public final class Overflow {
  private static final int FIRST_CHUNK = 16;
  private static final int LARGEST_CHUNK = 1024;

  /** The head of the chain. The last element of each chunk is the link to the next chunk. */
  private final @Nullable Object[] first = new Object[FIRST_CHUNK];

  private @Nullable Object[] chunk = first;
  private int used;
  private int inEarlierChunks;

  private Overflow() {}

  /**
   * Adds an element to the overflow of one list, and returns that overflow. For the first element,
   * {@code soFar} is null.
   */
  public static Overflow add(@Nullable Overflow soFar, @Nullable Object element, Carrier in) {
    Overflow overflow = soFar != null ? soFar : take(in);
    if (overflow.used == overflow.chunk.length - 1) {
      overflow.advance();
    }
    overflow.chunk[overflow.used++] = element;
    return overflow;
  }

  /** Moves the elements to the end of a list. */
  @SuppressWarnings("NonApiType") // Only an ArrayList can be told its capacity.
  public void drainInto(ArrayList<@Nullable Object> list, Carrier in) {
    list.ensureCapacity(list.size() + inEarlierChunks + used);
    for (@Nullable Object[] each = first; each != null; each = after(each)) {
      for (int i = 0, count = countIn(each); i < count; i++) {
        list.add(each[i]);
      }
    }
    giveBack(in);
  }

  /** Returns a longer copy of a full array, with the elements at its end. */
  public @Nullable Object[] drainAfter(@Nullable Object[] start, Carrier in) {
    @Nullable Object[] all = Arrays.copyOf(start, start.length + inEarlierChunks + used);
    int at = start.length;
    for (@Nullable Object[] each = first; each != null; each = after(each)) {
      System.arraycopy(each, 0, all, at, countIn(each));
      at += countIn(each);
    }
    giveBack(in);
    return all;
  }

  private int countIn(@Nullable Object[] each) {
    return each == chunk ? used : each.length - 1;
  }

  /** Returns the next chunk that is in use, or null. */
  private @Nullable Object @Nullable [] after(@Nullable Object[] each) {
    return each == chunk ? null : (Object[]) each[each.length - 1];
  }

  private void advance() {
    Object[] next = (Object[]) chunk[used];
    if (next == null) {
      next = new Object[Math.min(2 * chunk.length, LARGEST_CHUNK)];
      chunk[used] = next;
    }
    inEarlierChunks += used;
    chunk = next;
    used = 0;
  }

  /** Takes the chunks away from the reader, so that a list inside this one makes its own. */
  private static Overflow take(Carrier in) {
    Overflow spare = in.spareChunks;
    if (spare == null) {
      return new Overflow();
    }
    in.spareChunks = null;
    return spare;
  }

  /** Leaves the chunks with the reader, unless a list inside this one has left its own. */
  private void giveBack(Carrier in) {
    if (in.spareChunks == null) {
      chunk = first;
      used = 0;
      inEarlierChunks = 0;
      in.spareChunks = this;
    }
  }
}
