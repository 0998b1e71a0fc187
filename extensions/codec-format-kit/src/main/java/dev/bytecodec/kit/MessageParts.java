package dev.bytecodec.kit;

import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.internal.message.Expected;

/**
 * Parts for the message of a {@link dev.bytecodec.spi.ReadFailure}, worded as in every other
 * format. Input can be of any length and hold any character, so a message quotes it only through
 * these methods. Their exact wording and lengths may change.
 */
public final class MessageParts {
  /** What a reader expected, where an integral type was wanted. */
  public static final String AN_INTEGER = Expected.AN_INTEGER;

  /** What a reader expected, where any other numeric type was wanted. */
  public static final String A_NUMBER = Expected.A_NUMBER;

  /** What a reader expected, where a boolean was wanted. */
  public static final String A_BOOLEAN = Expected.A_BOOLEAN;

  private MessageParts() {}

  /**
   * Returns the start of any input, in quotes, with line breaks and invisible characters escaped.
   */
  public static String quote(String input) {
    return Excerpts.quote(input);
  }

  /** Returns the start of input that needs no escapes, such as a number. */
  public static String cut(String input) {
    return Excerpts.cut(input);
  }

  /** Returns a phrase that holds input, escaped and cut to the length of a sentence. */
  public static String phrase(String words) {
    return Excerpts.sentence(words);
  }
}
