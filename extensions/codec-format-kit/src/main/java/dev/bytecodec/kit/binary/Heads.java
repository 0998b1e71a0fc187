package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.bytes.Words;

/**
 * The head of an item: its first byte, and the big-endian argument that may follow. A format
 * describes its 256 first bytes in a table of entries, each an {@code int} of the type, the width
 * of the argument and, where that is zero, the argument itself.
 */
public final class Heads {
  /** Whatever the format decodes itself, or refuses. An entry that was not set has this type. */
  public static final int OTHER = 0;

  /** An integer that is the unsigned argument. */
  public static final int UNSIGNED = 1;

  /** An integer that is the argument in two's complement. */
  public static final int SIGNED = 2;

  /** An integer that is -1 minus the unsigned argument. */
  public static final int NEGATED = 3;

  /** An IEEE 754 number of the argument's width. */
  public static final int FLOAT = 4;

  /** Null. */
  public static final int NULL = 5;

  /** True if the argument is 1, false if it is 0. */
  public static final int BOOLEAN = 6;

  /** So many bytes of UTF-8. */
  public static final int TEXT = 7;

  /** So many bytes. */
  public static final int BYTES = 8;

  /** So many elements. */
  public static final int SEQUENCE = 9;

  /** So many keys, each with its value. */
  public static final int MAP = 10;

  /** The end of a sequence or map of unknown size. */
  public static final int BREAK = 11;

  /** The most bytes of a head, and the room that {@link #put} needs. */
  public static final int MAX_LENGTH = 9;

  private Heads() {}

  /** Sets the entries of a run of first bytes, which hold the arguments from a first one on. */
  public static void setImmediate(int[] table, int from, int count, int type, int firstArgument) {
    for (int i = 0; i < count; i++) {
      table[from + i] = type | ((firstArgument + i) << 16);
    }
  }

  /** Sets the entries of a run of first bytes, whose arguments double in width from a first one. */
  public static void setWide(int[] table, int from, int count, int type, int firstWidth) {
    for (int i = 0; i < count; i++) {
      table[from + i] = type | (firstWidth << i << 8);
    }
  }

  /** Returns the type of an entry. */
  static int type(int entry) {
    return entry & 0xFF;
  }

  /** Returns how many bytes of argument follow the first byte. */
  static int width(int entry) {
    return (entry >> 8) & 0xFF;
  }

  /** Returns the argument of an entry whose width is zero. */
  static int immediate(int entry) {
    return entry >> 16;
  }

  /** Writes a first byte and the low 1 to 8 bytes of an argument, and returns the index after. */
  public static int put(int first, long argument, int width, byte[] bytes, int at) {
    bytes[at] = (byte) first;
    Words.putLong(bytes, at + 1, Long.reverseBytes(argument << (Long.SIZE - 8 * width)));
    return at + 1 + width;
  }

  /** Returns 0, 1, 2 or 3 for an unsigned argument that needs 1, 2, 4 or 8 bytes. */
  public static int widthLog(long argument) {
    return argument >>> 8 == 0 ? 0 : argument >>> 16 == 0 ? 1 : argument >>> 32 == 0 ? 2 : 3;
  }
}
