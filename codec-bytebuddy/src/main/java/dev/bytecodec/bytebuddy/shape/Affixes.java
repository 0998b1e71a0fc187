package dev.bytecodec.bytebuddy.shape;

/** What stands around each key of an object that a dialect flattens. */
public record Affixes(String prefix, String suffix) {
  /** Returns the key with both. */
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
