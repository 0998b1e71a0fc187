package dev.bytecodec.validation;

/**
 * Text that lets a matcher read its characters only so often. A regular expression that backtracks
 * could otherwise take time that grows exponentially with the input.
 */
final class MeteredText implements CharSequence {
  private static final int READS_PER_CHARACTER = 1_000;

  /** Short text has the allowance of this many more characters. */
  private static final int SPARE_CHARACTERS = 100;

  /** The matcher has passed a limit, so it is not known whether the text matches. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted(String how) {
      super("cannot be checked: the regular expression " + how, null, false, false);
    }
  }

  private final String text;
  private long readsLeft;

  /** A long expression gets more, since each of its alternatives may look at each character. */
  MeteredText(String text, int expressionLength) {
    this.text = text;
    this.readsLeft =
        ((long) text.length() + SPARE_CHARACTERS) * ((long) READS_PER_CHARACTER + expressionLength);
  }

  @Override
  public char charAt(int index) {
    if (--readsLeft < 0) {
      throw new Exhausted(
          "passes the limit of " + READS_PER_CHARACTER + " reads for each character");
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.subSequence(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
