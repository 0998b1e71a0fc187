package dev.bytecodec.internal.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Reads and writes several bytes of an array at once, with bounds checked. The first byte is the
 * lowest, on every machine.
 */
public final class Words {
  /** One in every byte: multiplied by a byte, it gives that byte eight times. */
  public static final long ONES = 0x0101010101010101L;

  /** The top bit of every byte, where word-wide tests leave their answer for that byte. */
  public static final long TOP_BITS = 0x8080808080808080L;

  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /**
   * Holds the handle for ints apart, so that reading JSON, which does not use it, is spared the
   * time that it takes to make.
   */
  private static final class Ints {
    static final VarHandle VIEW =
        MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  }

  private Words() {}

  /** Returns the eight bytes at {@code at}. */
  public static long getLong(byte[] bytes, int at) {
    return (long) LONG.get(bytes, at);
  }

  /** Returns the four bytes at {@code at}. */
  public static int getInt(byte[] bytes, int at) {
    return (int) Ints.VIEW.get(bytes, at);
  }

  /** Writes eight bytes at {@code at}. */
  public static void putLong(byte[] bytes, int at, long word) {
    LONG.set(bytes, at, word);
  }

  /** Writes four bytes at {@code at}. */
  public static void putInt(byte[] bytes, int at, int word) {
    Ints.VIEW.set(bytes, at, word);
  }

  /** Returns the first eight bytes of a range, with zeros for those that it lacks. */
  public static long getPadded(byte[] bytes, int from, int to) {
    long word = 0;
    for (int i = Math.min(to - from, Long.BYTES) - 1; i >= 0; i--) {
      word = (word << 8) | (bytes[from + i] & 0xFF);
    }
    return word;
  }

  /** Returns the index of the first byte that is not zero, or 8 if all are. */
  public static int firstNonZero(long word) {
    return Long.numberOfTrailingZeros(word) >>> 3;
  }
}
