package dev.bytecodec.internal.json.name;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.spi.NameTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Finds a name from its bytes in the input, without making a {@code String}.
 *
 * <p>It is an open hash table of two words for each name, with a multiplier chosen so that few
 * names collide. For a short name the words are the name and its closing quote, so to match them is
 * to match all of it. For a long one they are its first and last eight bytes, and it is then
 * compared in full. Input cannot add entries, so it cannot make a search long.
 *
 * @param slots for each slot: the two words, then the index, or {@link #UNKNOWN} if the slot is
 *     free
 * @param spellings for each slot, the name's bytes
 * @param indexes every name, for those that are not written as plain ASCII
 * @param hintBits one bit, chosen by a hash, for the hint of each name
 */
@SuppressWarnings("ArrayRecordComponent") // A record for the JIT's sake; it is never compared.
public record JsonNameTable(
    long[] slots,
    byte[][] spellings,
    long multiplier,
    int shift,
    Map<String, Integer> indexes,
    long hintBits)
    implements NameTable {

  /** The most bytes that a short name has. */
  private static final int MAX_SHORT = 15;

  private static final int SLOT_SIZE = 4;
  private static final int MULTIPLIERS_TRIED = 16;

  /** 2^64 divided by the golden ratio; its powers spread words well. */
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** Returns the table of the given names. */
  public static JsonNameTable of(Map<String, Integer> indexes) {
    Map<String, Integer> copy = new HashMap<>(indexes);
    int bits = Math.max(3, 34 - Integer.numberOfLeadingZeros(copy.size()));
    long hintBits = hintBits(copy.keySet());
    JsonNameTable best = empty(bits, GOLDEN, copy, hintBits);
    int fewest = best.fill();
    long multiplier = GOLDEN;
    for (int tried = 1; tried < MULTIPLIERS_TRIED && fewest > 0; tried++) {
      multiplier *= GOLDEN;
      JsonNameTable table = empty(bits, multiplier, copy, hintBits);
      int collisions = table.fill();
      if (collisions < fewest) {
        fewest = collisions;
        best = table;
      }
    }
    return best;
  }

  private static JsonNameTable empty(
      int bits, long multiplier, Map<String, Integer> indexes, long hintBits) {
    long[] slots = new long[SLOT_SIZE << bits];
    Arrays.fill(slots, UNKNOWN);
    return new JsonNameTable(
        slots, new byte[1 << bits][], multiplier, 64 - bits, indexes, hintBits);
  }

  private static long hintBits(Set<String> names) {
    long bits = 0;
    for (String name : names) {
      byte[] key = (",\"" + name + "\":").getBytes(ISO_8859_1);
      // The hint of the empty name takes in a byte of the value.
      bits |=
          name.isEmpty() ? -1L : 1L << bitOf(JsonName.hintOf(Words.getPadded(key, 0, key.length)));
    }
    return bits;
  }

  private static int bitOf(int hint) {
    return (hint * (int) (GOLDEN >>> 32)) >>> 26;
  }

  /** Returns false only if no plain name with its colon has this hint. */
  public boolean mayHave(int hint) {
    return ((hintBits >>> bitOf(hint)) & 1) != 0;
  }

  /** Adds the plain names, and returns how many slots they had to pass over. */
  private int fill() {
    int collisions = 0;
    for (Map.Entry<String, Integer> entry : indexes.entrySet()) {
      if (!PlainText.isPlain(entry.getKey())) {
        continue;
      }
      int length = entry.getKey().length();
      byte[] name = (entry.getKey() + '"').getBytes(ISO_8859_1);
      long first = Words.getPadded(name, 0, name.length);
      long second =
          length <= MAX_SHORT
              ? Words.getPadded(name, 8, name.length)
              : Words.getPadded(name, length - 8, length);
      int slot = home(first, second);
      for (; spellings[slot] != null; collisions++) {
        slot = next(slot);
      }
      spellings[slot] = name;
      slots[slot * SLOT_SIZE] = first;
      slots[slot * SLOT_SIZE + 1] = second;
      slots[slot * SLOT_SIZE + 2] = entry.getValue();
    }
    return collisions;
  }

  private int home(long first, long second) {
    return (int) (((first + Long.rotateLeft(second, 29)) * multiplier) >>> shift);
  }

  private int next(int slot) {
    return (slot + 1) & (spellings.length - 1);
  }

  /**
   * Returns the index of the name whose bytes and closing quote, padded with zeros, are the two
   * words. They hold a byte that is not plain.
   */
  public int findShort(long first, long second) {
    int slot = home(first, second);
    int at = slot * SLOT_SIZE;
    int index = (int) slots[at + 2];
    boolean matches = ((slots[at] ^ first) | (slots[at + 1] ^ second)) == 0;
    return (matches || index == UNKNOWN) ? index : findShortFrom(next(slot), first, second);
  }

  private int findShortFrom(int start, long first, long second) {
    int slot = start;
    while (spellings[slot] != null
        && (slots[slot * SLOT_SIZE] != first || slots[slot * SLOT_SIZE + 1] != second)) {
      slot = next(slot);
    }
    return (int) slots[slot * SLOT_SIZE + 2];
  }

  /**
   * Returns the index of the long name that is the plain range before a quote, or {@link #UNKNOWN}.
   */
  public int findLong(byte[] input, int from, int to) {
    long first = Words.getLong(input, from);
    long last = Words.getLong(input, to - 8);
    for (int slot = home(first, last); spellings[slot] != null; slot = next(slot)) {
      byte[] name = spellings[slot];
      if (slots[slot * SLOT_SIZE + 1] == last
          && Arrays.equals(input, from, to + 1, name, 0, name.length)) {
        return (int) slots[slot * SLOT_SIZE + 2];
      }
    }
    return UNKNOWN;
  }

  /** Returns the index of a name, or {@link #UNKNOWN}. */
  public int find(String name) {
    Integer index = indexes.get(name);
    return index == null ? UNKNOWN : index;
  }
}
