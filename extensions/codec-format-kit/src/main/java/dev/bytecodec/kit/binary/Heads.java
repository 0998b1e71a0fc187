package dev.bytecodec.kit.binary;

import dev.bytecodec.internal.bytes.Words;

/**
 * Describes and writes heads. The head of an item is its first byte, and a big-endian number called
 * the argument, which is the item's value or size. The argument is either implied by the first byte
 * or follows it.
 *
 * <p>A format's table is an {@code int[256]} with an entry for each first byte. Fill it only
 * through {@link #setImmediate} and {@link #setWide}; how an entry is packed may change.
 *
 * <pre>{@code
 * int[] table = new int[256];
 * Heads.setImmediate(table, 0x00, 24, Heads.UNSIGNED, 0); // 00 to 17 are the integers 0 to 23
 * Heads.setWide(table, 0x18, 4, Heads.UNSIGNED, 1); // 18 to 1B have 1, 2, 4 or 8 bytes after them
 * }</pre>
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

  /**
   * Describes a run of first bytes that imply their arguments. Those count up from {@code
   * firstArgument}, and fit a {@code short}. {@link #NULL}, {@link #BOOLEAN} and {@link #BREAK} can
   * only be set in this way.
   */
  public static void setImmediate(int[] table, int from, int count, int type, int firstArgument) {
    for (int i = 0; i < count; i++) {
      table[from + i] = type | ((firstArgument + i) << 16);
    }
  }

  /**
   * Describes a run of first bytes that are followed by their arguments. The first has {@code
   * firstWidth} bytes, and each next one twice as many, up to eight.
   */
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

  /**
   * Writes a first byte and the low 1 to 8 bytes of an argument, and returns the index after them.
   * It overwrites {@link #MAX_LENGTH} bytes whatever the width.
   */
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
