package dev.bytecodec.form.wire;

/**
 * A pair, part of whose key has been followed.
 *
 * @param at the index in the key of what is left
 */
record Cursor(Pair pair, int at) {
  boolean isLeaf() {
    return at == pair.key.length();
  }

  /** Returns the next step as a list takes it. */
  Step step() {
    return Step.at(pair, at, true);
  }

  Cursor after(Step step) {
    return new Cursor(pair, step.next());
  }

  /** Returns whether what is left of the key has a {@code []}. */
  boolean appendsLater() {
    return pair.lastAppend >= at;
  }

  String rest() {
    return pair.key.substring(at);
  }
}
