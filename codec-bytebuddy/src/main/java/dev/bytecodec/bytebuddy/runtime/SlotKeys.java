package dev.bytecodec.bytebuddy.runtime;

import java.util.List;
import java.util.Set;

/**
 * The keys of one table, for wording its failures.
 *
 * @param keys the names and aliases, with the index of their slot
 * @param spellings the same names and aliases
 * @param names the name of each slot
 * @param messages the user's own message for each slot that is missing, or the empty string
 * @param known the names that are decoded
 * @param positional whether the slots are the elements of a sequence
 */
public record SlotKeys(
    Keys keys,
    Set<String> spellings,
    List<String> names,
    List<String> messages,
    List<String> known,
    boolean positional) {}
