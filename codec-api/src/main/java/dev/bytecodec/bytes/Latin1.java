package dev.bytecodec.bytes;

/** Copies text whose chars each fit a byte, which is how the JVM stores most strings. */
public final class Latin1 {
  private Latin1() {}

  /**
   * Copies the text in one step and returns true, or returns false if a char is too wide. For a
   * string that is stored as bytes, JDK 17's JIT knows that none is, and drops the loop.
   */
  @SuppressWarnings("deprecation") // It takes the low byte of each char.
  public static boolean tryCopy(String text, byte[] bytes, int at) {
    int length = text.length();
    for (int i = 0; i < length; i++) {
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    text.getBytes(0, length, bytes, at);
    return true;
  }
}
