package dev.bytecodec.bench.handwritten;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.bytecodec.internal.bytes.Words;

/**
 * Up to sixteen bytes of fixed text as two words, with masks for the bytes in use. It is a record
 * because the JIT trusts a record's fields, so those of a constant become immediate operands.
 */
record Literal(long head, long headMask, long tail, long tailMask, int length) {
  static final int MAX_LENGTH = 2 * Long.BYTES;

  static Literal of(String text) {
    byte[] bytes = text.getBytes(US_ASCII);
    int length = bytes.length;
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException("Too long for two words: " + text);
    }
    return new Literal(
        Words.getPadded(bytes, 0, length),
        mask(length),
        Words.getPadded(bytes, Long.BYTES, length),
        mask(length - Long.BYTES),
        length);
  }

  /** Writes the text and returns the index after it. It may overwrite {@link #MAX_LENGTH} bytes. */
  int put(byte[] out, int at) {
    Words.putLong(out, at, head);
    if (length > Long.BYTES) {
      Words.putLong(out, at + Long.BYTES, tail);
    }
    return at + length;
  }

  private static long mask(int bytes) {
    return bytes >= Long.BYTES ? -1L : (1L << (8 * Math.max(bytes, 0))) - 1;
  }
}
