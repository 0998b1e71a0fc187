package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The variants that an untagged type tries, and what rules each out before its trial. It is
 * immutable.
 */
public final class Candidates {
  /**
   * One variant.
   *
   * @param kinds every kind of value that it may accept
   * @param integer whether it reads a number as an integer
   * @param requiredKeys for each key that an object must have, the names that it may have
   */
  public record Candidate(
      String name, Set<ValueKind> kinds, boolean integer, List<List<String>> requiredKeys) {}

  final String typeName;
  final boolean flattened;
  final List<Candidate> all;
  private final int[][] byKind = new int[ValueKind.values().length][];
  private final long[] needs;
  private final long[] gives;
  private final NameTable keys;

  /** Prepares the variants of a type, given in the order of trying. */
  @SuppressWarnings("EnumOrdinal") // It indexes a table of this run's own.
  public Candidates(String typeName, List<Candidate> all, boolean flattened, Format format) {
    this.flattened = flattened;
    this.typeName = typeName;
    this.all = all;
    for (ValueKind kind : ValueKind.values()) {
      byKind[kind.ordinal()] = order(kind);
    }
    // Each required key gets a bit, shared by the variants that spell it alike. Those past 64 are
    // not looked for.
    Map<List<String>, Long> bits = new HashMap<>();
    Map<String, Long> bitsOfName = new LinkedHashMap<>();
    needs = new long[all.size()];
    for (int i = 0; i < needs.length; i++) {
      for (List<String> names : all.get(i).requiredKeys()) {
        if (bits.size() < Long.SIZE) {
          bits.putIfAbsent(names, 1L << bits.size());
        }
        long bit = bits.getOrDefault(names, 0L);
        needs[i] |= bit;
        for (String name : names) {
          bitsOfName.put(name, bitsOfName.getOrDefault(name, 0L) | bit);
        }
      }
    }
    gives = new long[bitsOfName.size()];
    Map<String, Integer> indexes = new HashMap<>();
    for (Map.Entry<String, Long> name : bitsOfName.entrySet()) {
      gives[indexes.size()] = name.getValue();
      indexes.put(name.getKey(), indexes.size());
    }
    keys = format.prepareTable(indexes);
  }

  private int[] order(ValueKind kind) {
    int[] order = new int[all.size()];
    int count = 0;
    for (boolean late : new boolean[] {false, true}) {
      for (int i = 0; i < order.length; i++) {
        if (all.get(i).kinds().contains(kind)
            && late == (kind == ValueKind.DECIMAL && all.get(i).integer())) {
          order[count++] = i;
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  /** Starts trying the variants on the next value. */
  @SuppressWarnings("EnumOrdinal") // As above.
  public Trial begin(WireReader in) {
    ValueKind kind = in.peek();
    long start = in.mark();
    int[] order = byKind[kind.ordinal()];
    long present =
        kind == ValueKind.MAP && order.length > 1 && gives.length > 0
            ? scanKeys(in, needs[order[0]])
            : -1L;
    return new Trial(this, in, start, order, present);
  }

  /**
   * Returns a bit for each required key that the next map has. As soon as the first variant has all
   * of its keys, it stops and returns all bits set, which rules out no variant.
   */
  private long scanKeys(WireReader in, long enough) {
    long present = 0;
    for (boolean more = in.beginMap(); more; more = in.nextEntry()) {
      int key = in.findKey(keys);
      present |= key < 0 ? 0 : gives[key];
      if ((present & enough) == enough) {
        return -1L;
      }
      Lookahead.skip(in);
    }
    return present;
  }

  boolean hasKeysOf(int variant, long present) {
    return (needs[variant] & ~present) == 0;
  }

  /** Returns whether a variant requires every key that another does. */
  boolean needsAllOf(int variant, int other) {
    return hasKeysOf(other, needs[variant]);
  }
}
