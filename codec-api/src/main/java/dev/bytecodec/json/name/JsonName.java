package dev.bytecodec.json.name;

import dev.bytecodec.spi.Name;
import java.util.Arrays;

/**
 * A name in the three spellings that compact JSON has for it.
 *
 * @param value {@code "name"}
 * @param firstKey {@code "name":}
 * @param laterKey {@code ,"name":}
 */
public record JsonName(Literal value, Literal firstKey, Literal laterKey) implements Name {
  /**
   * Returns the three bytes after the opening quote of a key, from the word that starts with that
   * quote.
   */
  public static int hintOf(long word) {
    return (int) word >>> 8;
  }

  @Override
  public int hint() {
    return hintOf(firstKey.first());
  }

  /** Returns the name whose JSON string, with its quotes, is given. */
  public static JsonName of(byte[] quoted) {
    byte[] key = new byte[quoted.length + 2];
    key[0] = ',';
    System.arraycopy(quoted, 0, key, 1, quoted.length);
    key[key.length - 1] = ':';
    return new JsonName(
        Literal.of(quoted), Literal.of(Arrays.copyOfRange(key, 1, key.length)), Literal.of(key));
  }
}
