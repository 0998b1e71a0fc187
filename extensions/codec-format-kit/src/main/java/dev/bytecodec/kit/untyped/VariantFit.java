package dev.bytecodec.kit.untyped;

/** How well the input suits one variant of an untagged type. */
final class VariantFit {
  /** The values that the variant will refuse. */
  int wrong;

  /**
   * The values that it converts to another kind than they look like, such as {@code 5} to a string.
   */
  int converted;

  /** The values that it has no type for. */
  int untyped;

  void add(VariantFit other) {
    wrong += other.wrong;
    converted += other.converted;
    untyped += other.untyped;
  }

  /** Returns whether no later variant can do better. */
  boolean isExact() {
    return wrong == 0 && converted == 0;
  }

  /**
   * Returns whether this variant is better than an earlier one. Fewer refusals win. Otherwise fewer
   * conversions win, unless this variant avoids them by ignoring more values.
   */
  boolean beats(VariantFit earlier) {
    return wrong != earlier.wrong
        ? wrong < earlier.wrong
        : converted < earlier.converted && untyped <= earlier.untyped;
  }
}
