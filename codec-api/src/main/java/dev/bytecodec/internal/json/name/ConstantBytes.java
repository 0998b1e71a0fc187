package dev.bytecodec.internal.json.name;

import dev.bytecodec.internal.bytes.Words;
import java.util.Arrays;

/**
 * A fixed run of bytes, kept as words. The JIT trusts the components of a constant record, so where
 * a literal is a constant these methods shrink to one to four operations on immediate words.
 *
 * <p>The last word overlaps the one before it, so a run of eight bytes or more needs no mask. What
 * follows from the length is kept too, since the JIT's budget for inlining counts code that it
 * folds away.
 *
 * @param room how many bytes {@link #isAt} may read, and {@link #writeTo} overwrite
 * @param spareBits how many bits of the first word lie after the run
 */
@SuppressWarnings("ArrayRecordComponent") // A record for the JIT's sake; it is never compared.
public record ConstantBytes(
    long first,
    long second,
    long third,
    long last,
    int length,
    int room,
    int spareBits,
    byte[] bytes) {
  /** The longest run that the four words hold all of. */
  public static final int MAX_IN_WORDS = 32;

  /** Returns the literal of the bytes, which are not empty and are not changed afterwards. */
  static ConstantBytes of(byte[] bytes) {
    int n = bytes.length;
    return new ConstantBytes(
        Words.getPadded(bytes, 0, n),
        Words.getPadded(bytes, 8, n),
        Words.getPadded(bytes, 16, n),
        Words.getPadded(bytes, Math.max(n - 8, 0), n),
        n,
        Math.max(n, 8),
        8 * Math.max(8 - n, 0),
        bytes);
  }

  /** Returns whether the bytes stand at an index that has {@link #room} after it. */
  public boolean isAt(byte[] input, int at) {
    return (Words.getLong(input, at) ^ first) << spareBits == 0
        && (length <= 8 || goesOnAt(input, at));
  }

  /** As {@link #isAt}, where the word at the index has been read. */
  public boolean isAt(byte[] input, int at, long word) {
    return (word ^ first) << spareBits == 0 && (length <= 8 || goesOnAt(input, at));
  }

  private boolean goesOnAt(byte[] input, int at) {
    return Words.getLong(input, at + length - 8) == last && (length <= 16 || middleIsAt(input, at));
  }

  private boolean middleIsAt(byte[] input, int at) {
    if (length > MAX_IN_WORDS) {
      return Arrays.equals(input, at + 8, at + length, bytes, 8, length);
    }
    return Words.getLong(input, at + 8) == second
        && (length <= 24 || Words.getLong(input, at + 16) == third);
  }

  /** Writes the bytes at {@code at}, and returns the index after them. */
  public int writeTo(byte[] output, int at) {
    int n = length;
    Words.putLong(output, at, first);
    if (n > 8) {
      if (n > 16) {
        writeMiddle(output, at);
      }
      Words.putLong(output, at + n - 8, last);
    }
    return at + n;
  }

  private void writeMiddle(byte[] output, int at) {
    if (length > MAX_IN_WORDS) {
      System.arraycopy(bytes, 0, output, at, length);
      return;
    }
    Words.putLong(output, at + 8, second);
    if (length > 24) {
      Words.putLong(output, at + 16, third);
    }
  }
}
