package dev.bytecodec.internal.bytes;

import org.jspecify.annotations.Nullable;

/**
 * Moves text whose chars each fit a byte, which is how the JVM stores most strings.
 *
 * <p>No method of {@link String} tells whether it is stored so. But C2 knows, and drops a loop that
 * asks each char, provided that the JDK's branch for wide strings is either never taken or taken
 * often enough to be inlined. A rare wide string leaves a call in the loop, and writing text then
 * takes up to five times as long. So there is a loop for each of the two good cases.
 */
public final class Latin1 {
  /** It is set to a wide string once one has been met. A thread may see that late, to no harm. */
  private static @Nullable String ballast;

  private Latin1() {}

  /** Returns whether each char fits a byte. */
  public static boolean holds(String text) {
    String wide = ballast;
    if (wide == null) {
      return holdsWhileNoneIsWide(text);
    }
    // While the JIT is busy, a loop can skip the tier that counts branches inside the JDK. These
    // reads are counted with the caller, as long as this method is small enough for C1 to inline.
    int unused = wide.charAt(0) + wide.charAt(0);
    return holdsWithBallast(text, wide);
  }

  /** The JIT counts branches for all callers together, and {@code codePointAt} has few others. */
  private static boolean holdsWhileNoneIsWide(String text) {
    int length = text.length();
    for (int i = 0; i < length; i++) {
      if (text.codePointAt(i) > 0xFF) {
        ballast = "\u0100";
        return false;
      }
    }
    return true;
  }

  /** The reads of the ballast make the wide branch common, and are dropped with the loop. */
  private static boolean holdsWithBallast(String text, String wide) {
    int length = text.length();
    for (int i = 0; i < length; i++) {
      int unused = wide.charAt(0) + wide.charAt(0) + wide.charAt(0) + wide.charAt(0);
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    return true;
  }

  /** Copies a range of a text that Latin-1 {@link #holds}. */
  @SuppressWarnings("deprecation") // It takes the low byte of each char.
  public static void copy(String text, int from, int to, byte[] bytes, int at) {
    text.getBytes(from, to, bytes, at);
  }

  /** Returns the text of a range of bytes, which is also right for ASCII. */
  public static String text(byte[] bytes, int from, int to) {
    return textOfLength(bytes, from, to - from);
  }

  /** As {@link #text}, for so many bytes. */
  @SuppressWarnings("deprecation") // That constructor copies bytes as they are.
  public static String textOfLength(byte[] bytes, int from, int length) {
    return length == 0 ? "" : new String(bytes, 0, from, length);
  }
}
