package dev.bytecodec.kit.untyped;

/** How well the input suits one variant of an untagged type. */
final class Fit {
  /** The values that the variant will refuse. */
  int wrong;

  /** The values that it takes as something else than they look, such as {@code 5} as a string. */
  int stretched;

  /** The values that it has no type for. */
  int untyped;

  void add(Fit other) {
    wrong += other.wrong;
    stretched += other.stretched;
    untyped += other.untyped;
  }

  /** Returns whether no later variant can do better. */
  boolean isExact() {
    return wrong == 0 && stretched == 0;
  }

  /**
   * Returns whether this wins over the fit of an earlier variant. To ignore a value gains nothing.
   */
  boolean beats(Fit earlier) {
    return wrong != earlier.wrong
        ? wrong < earlier.wrong
        : stretched < earlier.stretched && untyped <= earlier.untyped;
  }
}
