package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.spi.Name;

/**
 * The bytes of a name, with its head. A name of up to 16 bytes is also held as two words, which may
 * overlap. The JIT treats the components of a constant record as constants, so generated code
 * compares or writes such a name without reading the array.
 */
@SuppressWarnings("ArrayRecordComponent") // A record for the JIT's sake; it is never compared.
record BinaryName(long first, long last, int length, byte[] item) implements Name {
  static BinaryName of(byte[] item) {
    int n = item.length;
    return new BinaryName(
        Words.getPadded(item, 0, n), Words.getPadded(item, Math.max(n - 8, 0), n), n, item);
  }

  /** Keeps the first two bytes of an item: mostly a name's length and its first letter. */
  static int hintOf(long word) {
    return (int) word & 0xFFFF;
  }

  @Override
  public int hint() {
    return hintOf(first);
  }

  boolean isAt(byte[] input, int at, int limit) {
    if (at > limit - length || Utf8Text.firstWord(input, at, at + length) != first) {
      return false;
    }
    for (int i = 8; i < length - 8; i += 8) {
      if (Words.getLong(input, at + i) != Words.getLong(item, i)) {
        return false;
      }
    }
    return length <= 8 || Words.getLong(input, at + length - 8) == last;
  }

  /** Writes the item where there is room for eight bytes more, and returns the index after it. */
  int writeTo(byte[] output, int at) {
    Words.putLong(output, at, first);
    for (int i = 8; i < length - 8; i += 8) {
      Words.putLong(output, at + i, Words.getLong(item, i));
    }
    if (length > 8) {
      Words.putLong(output, at + length - 8, last);
    }
    return at + length;
  }
}
