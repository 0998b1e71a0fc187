package dev.bytecodec.internal.number;

import dev.bytecodec.internal.bytes.Words;

/** Places the point and the exponent among up to 17 digits, as {@link Double#toString} does. */
final class DecimalLayout {
  private static final int MIN_PLAIN_EXPONENT = -3;
  private static final int MAX_PLAIN_EXPONENT = 6;

  /** The text {@code 0.000000}. */
  private static final long ZERO_POINT_ZEROS = 0x3030303030302E30L;

  private DecimalLayout() {}

  /**
   * Writes digits, as {@link Digits} holds them, less their trailing zeros.
   *
   * @param head the first eight digits
   * @param tail the next eight
   * @param last the seventeenth
   * @param zeros how many zeros lead the head, 0 or 1; they are left out
   * @param exponent the power of ten that the first digit after those counts
   * @return the index after the text
   */
  static int write(long head, long tail, int last, int zeros, int exponent, byte[] out, int at) {
    int count = count(head, tail, last) - zeros;
    head = (head | Digits.ZEROS) >>> (zeros << 3);
    int end;
    int tailAt;
    boolean plain = exponent >= MIN_PLAIN_EXPONENT && exponent <= MAX_PLAIN_EXPONENT;
    if (plain && exponent < 0) {
      Words.putLong(out, at, ZERO_POINT_ZEROS);
      int first = at + 1 - exponent;
      Words.putLong(out, first, head);
      tailAt = first + Long.BYTES - zeros;
      end = first + count;
    } else {
      // The point always falls within the head, so only the head is written in two pieces.
      int whole = plain ? exponent + 1 : 1;
      Words.putLong(out, at, head);
      Words.putLong(out, at + whole, ((head >>> (whole << 3)) << Byte.SIZE) | '.');
      tailAt = at + Long.BYTES + 1 - zeros;
      end = at + 1 + Math.max(count, whole + 1);
    }
    Words.putLong(out, tailAt, tail | Digits.ZEROS);
    out[tailAt + Long.BYTES] = (byte) ('0' + last);
    return plain ? end : writeExponent(exponent, out, end);
  }

  /** Writes a number of ten-thousandths plainly, and returns the index after the text. */
  static int writeFourDecimals(long scaled, byte[] out, int at) {
    long whole = scaled / Digits.INT_LIMIT;
    int decimals = Digits.four((int) (scaled - whole * Digits.INT_LIMIT));
    int point = IntegerPrinter.print(whole, out, at);
    Words.putLong(out, point, ((decimals | Digits.ZEROS) << Byte.SIZE) | '.');
    // Trailing zeros are the highest bytes. A bit in the first decimal keeps that one.
    return point + 1 + Integer.BYTES - (Integer.numberOfLeadingZeros(decimals | 1) >>> 3);
  }

  /** Counts the digits up to the last that is not zero, without branching on them. */
  private static int count(long head, long tail, int last) {
    int tailZeros = Long.numberOfLeadingZeros(tail) >>> 3;
    // The head's zeros count only behind eight in the tail, and either only if the last is zero.
    int zeros = tailZeros + ((Long.numberOfLeadingZeros(head) >>> 3) & -(tailZeros >>> 3));
    return 17 - ((zeros + 1) & ((last - 1) >> 31));
  }

  private static int writeExponent(int exponent, byte[] out, int at) {
    out[at] = 'E';
    out[at + 1] = '-';
    return IntegerPrinter.print(Math.abs(exponent), out, at + 1 + (exponent >>> 31));
  }
}
