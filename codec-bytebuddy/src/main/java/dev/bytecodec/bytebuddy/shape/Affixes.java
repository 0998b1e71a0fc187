package dev.bytecodec.bytebuddy.shape;

/** The prefix and suffix that a dialect puts around each key of a flattened object. */
public record Affixes(String prefix, String suffix) {
  /** Returns the key with the prefix and the suffix. */
  public String around(String key) {
    return prefix + key + suffix;
  }

  /** Returns the affixes of an object that is flattened into one that has these. */
  public Affixes around(Affixes inner) {
    return new Affixes(prefix + inner.prefix, inner.suffix + suffix);
  }

  /** Returns whether keys stay as they are. */
  public boolean isEmpty() {
    return prefix.isEmpty() && suffix.isEmpty();
  }
}
