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
 * @param complaints the user's own words for each slot that is missing, if any
 * @param known the names that are decoded
 * @param positional whether the slots are the elements of a sequence
 */
public record SlotKeys(
    Keys keys,
    Set<String> spellings,
    List<String> names,
    List<@Nullable Violation> complaints,
    List<String> known,
    boolean positional) {
  /** Returns these keys with more spellings that a flattened map may not use. */
  public SlotKeys reserving(Set<String> more) {
    Set<String> all = new HashSet<>(spellings);
    all.addAll(more);
    return new SlotKeys(keys, all, names, complaints, known, positional);
  }
}
