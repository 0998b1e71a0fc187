package dev.bytecodec.json.name;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bytecodec.bytes.Words;
import dev.bytecodec.spi.NameTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds a name from its bytes in the input, without making a {@code String}.
 *
 * <p>It is an open hash table over a name's first word, last word and length, with a multiplier
 * chosen so that few names collide. Those three are the whole of a name of up to 16 bytes; a longer
 * one is then compared in full. Input cannot add entries, so it cannot make a search long.
 *
 * @param slots for each slot: the first word, the last word, the length or -1 if free, and the
 *     index
 * @param spellings for each slot, the name's bytes
 * @param indexes every name, for those that are not written as plain ASCII
 */
@SuppressWarnings("ArrayRecordComponent") // A record for the JIT's sake; it is never compared.
public record JsonNameTable(
    long[] slots, byte[][] spellings, long multiplier, int shift, Map<String, Integer> indexes)
    implements NameTable {

  private static final int SLOT_SIZE = 4;
  private static final int FREE = -1;
  private static final int MULTIPLIERS_TRIED = 16;

  /** 2^64 divided by the golden ratio; its odd powers spread words well. */
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** Returns the table of the given names. */
  public static JsonNameTable of(Map<String, Integer> indexes) {
    Map<String, Integer> copy = new HashMap<>(indexes);
    int bits = Math.max(3, 34 - Integer.numberOfLeadingZeros(copy.size()));
    long best = GOLDEN;
    int fewest = Integer.MAX_VALUE;
    long multiplier = GOLDEN;
    for (int i = 0; i < MULTIPLIERS_TRIED && fewest > 0; i++, multiplier *= GOLDEN) {
      int collisions = empty(bits, multiplier, copy).fill();
      if (collisions < fewest) {
        fewest = collisions;
        best = multiplier;
      }
    }
    JsonNameTable table = empty(bits, best, copy);
    table.fill();
    return table;
  }

  private static JsonNameTable empty(int bits, long multiplier, Map<String, Integer> indexes) {
    long[] slots = new long[SLOT_SIZE << bits];
    Arrays.fill(slots, FREE);
    return new JsonNameTable(slots, new byte[1 << bits][], multiplier, 64 - bits, indexes);
  }

  /** Adds the ASCII names, and returns how many slots they had to pass over. */
  private int fill() {
    int collisions = 0;
    for (Map.Entry<String, Integer> entry : indexes.entrySet()) {
      if (!isAscii(entry.getKey())) {
        continue;
      }
      byte[] name = entry.getKey().getBytes(ISO_8859_1);
      long first = Words.getPadded(name, 0, name.length);
      long last = name.length < 8 ? 0 : Words.getPadded(name, name.length - 8, name.length);
      int slot = home(first, last, name.length);
      for (; spellings[slot] != null; collisions++) {
        slot = (slot + 1) & (spellings.length - 1);
      }
      spellings[slot] = name;
      slots[slot * SLOT_SIZE] = first;
      slots[slot * SLOT_SIZE + 1] = last;
      slots[slot * SLOT_SIZE + 2] = name.length;
      slots[slot * SLOT_SIZE + 3] = entry.getValue();
    }
    return collisions;
  }

  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private int home(long first, long last, int length) {
    return (int) (((first + Long.rotateLeft(last, 29) + length) * multiplier) >>> shift);
  }

  /**
   * Returns the index of the name that is written as plain ASCII at {@code from}, or {@link
   * #UNKNOWN}.
   *
   * @param first its first eight bytes, with zeros for those that it lacks
   * @param last its last eight bytes, or zero if it has fewer
   */
  public int find(long first, long last, byte[] input, int from, int length) {
    long[] table = slots;
    for (int slot = home(first, last, length); ; slot = (slot + 1) & (spellings.length - 1)) {
      int at = slot * SLOT_SIZE;
      long slotLength = table[at + 2];
      if (((table[at] ^ first) | (table[at + 1] ^ last) | (slotLength ^ length)) == 0
          && (length <= 16
              || Arrays.equals(input, from, from + length, spellings[slot], 0, length))) {
        return (int) table[at + 3];
      }
      if (slotLength == FREE) {
        return UNKNOWN;
      }
    }
  }

  /** Returns the index of a name, or {@link #UNKNOWN}. */
  public int find(String name) {
    Integer index = indexes.get(name);
    return index == null ? UNKNOWN : index;
  }
}
