package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.Violation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one table, for wording its failures.
 *
 * @param keys the names and aliases, with the index of their slot
 * @param spellings the same names and aliases
 * @param names the name of each slot
 * @param ifMissing what to say of each slot that is missing
 * @param known the names that are decoded
 * @param positional whether the slots are the elements of a sequence
 */
public record SlotKeys(
    NameIndex keys,
    Set<String> spellings,
    List<String> names,
    List<Missing> ifMissing,
    List<String> known,
    boolean positional) {
  /**
   * What to say of a missing slot.
   *
   * @param expected the keys of which any would have done
   * @param complaint words in place of the usual ones, if any
   */
  public record Missing(List<String> expected, @Nullable Violation complaint) {}

  /** Returns these keys with more spellings that a flattened map may not use. */
  public SlotKeys reserving(Set<String> more) {
    Set<String> all = new HashSet<>(spellings);
    all.addAll(more);
    return new SlotKeys(keys, all, names, ifMissing, known, positional);
  }
}
