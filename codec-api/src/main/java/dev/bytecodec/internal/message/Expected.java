package dev.bytecodec.internal.message;

/** The words that follow "expected" in the messages of every format. */
public final class Expected {
  /** For every integral type. */
  public static final String AN_INTEGER = "an integer";

  /** For every other numeric type. */
  public static final String A_NUMBER = "a number";

  /** For a boolean. */
  public static final String A_BOOLEAN = "true or false";

  private Expected() {}
}
