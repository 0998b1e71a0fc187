package dev.bytecodec.form.wire;

import dev.bytecodec.kit.tree.FaultNode;
import org.jspecify.annotations.Nullable;

/** One key with its value, both decoded. It is equal only to itself. */
final class Pair {
  final String key;
  final int start;

  // Where the key last has each of these, or -1. Each step of a long key would else search it
  // again.
  final int lastBracket;
  final int lastQuotedEnd;
  final int lastAppend;

  /** The value, or null if there is no equals sign. */
  @Nullable String value;

  /** Whether the value starts with an escape, which marks it as a string. */
  boolean quoted;

  /** Why the value cannot be decoded, if it cannot. */
  @Nullable FaultNode fault;

  Pair(String key, int start) {
    this.key = key;
    this.start = start;
    this.lastBracket = key.lastIndexOf(']');
    this.lastQuotedEnd = Step.lastQuotedEnd(key);
    this.lastAppend = key.lastIndexOf("[]");
  }

  boolean isBlank() {
    return fault == null && (value == null || value.isBlank());
  }
}
