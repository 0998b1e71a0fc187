package dev.bytecodec.kit.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.spi.NameTable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds a name from its UTF-8, without making a {@code String}: an open hash table, at most a
 * quarter full, that always confirms the whole name. Input cannot add entries, so it cannot make a
 * search long.
 */
@SuppressWarnings("ArrayRecordComponent") // A record for the JIT's sake; it is never compared.
record BinaryNameTable(@Nullable BinaryName[] names, int[] indexes) implements NameTable {
  /** An odd number with well-mixed bits, so that a product's top half depends on all of a word. */
  private static final long MIX = 0xD6E8FEB86659FD93L;

  static BinaryNameTable of(Map<String, Integer> indexes) {
    int slots = Integer.highestOneBit(indexes.size() + 1) * 8;
    BinaryNameTable table = new BinaryNameTable(new BinaryName[slots], new int[slots]);
    for (Map.Entry<String, Integer> entry : indexes.entrySet()) {
      byte[] utf8 = entry.getKey().getBytes(UTF_8);
      int slot = table.slotOf(utf8, 0, utf8.length);
      table.names[slot] = BinaryName.of(utf8);
      table.indexes[slot] = entry.getValue();
    }
    return table;
  }

  int find(byte[] input, int from, int to) {
    int slot = slotOf(input, from, to);
    return names[slot] == null ? UNKNOWN : indexes[slot];
  }

  /** Returns the slot that has the name, or the free one where it would go. */
  private int slotOf(byte[] input, int from, int to) {
    long last = to - from > 8 ? Words.getLong(input, to - 8) : 0;
    long hash = (Utf8Text.firstWord(input, from, to) * MIX + last + to - from) * MIX;
    int mask = names.length - 1;
    for (int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask)); ; slot = (slot + 1) & mask) {
      BinaryName name = names[slot];
      if (name == null || (name.length() == to - from && name.isAt(input, from, to))) {
        return slot;
      }
    }
  }
}
