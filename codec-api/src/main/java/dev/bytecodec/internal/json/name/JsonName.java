package dev.bytecodec.internal.json.name;

import dev.bytecodec.spi.Name;
import java.util.Arrays;

/**
 * A name in the spellings that compact JSON has for it.
 *
 * @param value {@code "name"}
 * @param bareKey {@code "name":}
 * @param firstKey the key after an opening brace
 * @param laterKey the key after a comma
 * @param hintedKey the bare key without the four bytes that its hint has checked, or without fewer
 *     of them so that a whole word is left
 * @param hintedFrom how many bytes that leaves out
 */
public record JsonName(
    ConstantBytes value,
    ConstantBytes bareKey,
    ConstantBytes firstKey,
    ConstantBytes laterKey,
    ConstantBytes hintedKey,
    int hintedFrom)
    implements Name {
  /** Returns the name whose JSON string, with its quotes, is given. */
  public static JsonName of(byte[] quoted) {
    byte[] later = key(',', quoted);
    byte[] bare = Arrays.copyOfRange(later, 1, later.length);
    int hintedFrom = Math.max(0, Math.min(bare.length - Long.BYTES, Integer.BYTES));
    return new JsonName(
        ConstantBytes.of(quoted),
        ConstantBytes.of(bare),
        ConstantBytes.of(key('{', quoted)),
        ConstantBytes.of(later),
        ConstantBytes.of(Arrays.copyOfRange(bare, hintedFrom, bare.length)),
        hintedFrom);
  }

  private static byte[] key(char separator, byte[] quoted) {
    byte[] key = new byte[quoted.length + 2];
    key[0] = (byte) separator;
    System.arraycopy(quoted, 0, key, 1, quoted.length);
    key[key.length - 1] = ':';
    return key;
  }

  /**
   * Returns a key's opening quote and three more bytes, from the word that starts one byte before
   * it. No name has the hint 0.
   */
  public static int hintOf(long word) {
    return (int) (word >>> 8);
  }

  @Override
  public int hint() {
    return hintOf(laterKey.first());
  }
}
