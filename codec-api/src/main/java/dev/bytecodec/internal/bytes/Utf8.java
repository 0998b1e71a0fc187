package dev.bytecodec.internal.bytes;

import java.util.Arrays;

/** UTF-8 as RFC 3629 defines it: no overlong forms, no surrogates, nothing above U+10FFFF. */
public final class Utf8 {
  /** What {@link #decode} returns for bytes that start no character. */
  public static final int MALFORMED = -1;

  /** What {@link #decode} returns where the range ends inside a character. */
  public static final int CUT_OFF = -2;

  /** A bit for each value of a char's top five bits, but for the short chars and the surrogates. */
  private static final int PAGES_OF_THREES = ~(1 | 1 << (Character.MIN_SURROGATE >>> 11));

  private Utf8() {}

  /**
   * Returns the code point that starts at {@code at} with a byte that is not ASCII, or a failure.
   */
  public static int decode(byte[] bytes, int at, int limit) {
    int lead = bytes[at] & 0xFF;
    if (lead < 0xC2 || lead > 0xF4) {
      return MALFORMED;
    }
    int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    int codePoint = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      if (i >= limit - at) {
        return CUT_OFF;
      }
      int next = bytes[at + i];
      if (!isContinuation(next)) {
        return MALFORMED;
      }
      codePoint = (codePoint << 6) | (next & 0x3F);
    }
    boolean valid =
        length(codePoint) == length
            && codePoint <= Character.MAX_CODE_POINT
            && !isSurrogate(codePoint);
    return valid ? codePoint : MALFORMED;
  }

  /**
   * Returns the character that the low three bytes of a word spell, or a negative number if they
   * are not one valid three-byte character. Most of Asia's scripts take three bytes.
   */
  public static int decodeThree(int word) {
    int c = ((word & 0x0F) << 12) | ((word >> 2) & 0x0FC0) | ((word >> 16) & 0x3F);
    // The mask keeps the marker bits of 1110xxxx 10xxxxxx 10xxxxxx.
    return (word & 0xC0C0F0) == 0x8080E0 && takesThree(c) ? c : MALFORMED;
  }

  /**
   * As {@link #decodeThree}, for two such characters in a row. The second char is 24 bits above the
   * first.
   */
  public static long decodeTwoThrees(long word) {
    if ((word & 0xC0C0F0C0C0F0L) != 0x8080E08080E0L) {
      return MALFORMED;
    }
    long chars =
        ((word & 0x0F00000FL) << 12)
            | ((word >>> 2) & 0x0FC0000FC0L)
            | ((word >>> 16) & 0x3F00003FL);
    int valid =
        (PAGES_OF_THREES >>> (int) (chars >>> 11)) & (PAGES_OF_THREES >>> (int) (chars >>> 35));
    return (valid & 1) != 0 ? chars : MALFORMED;
  }

  /**
   * Returns how many valid two-byte characters a word starts with, up to four. Greek, Cyrillic,
   * Hebrew and Arabic take two bytes.
   */
  public static int countTwos(long word) {
    // The mask keeps the marker bits of 110xxxxx 10xxxxxx.
    long unmarked = (word & 0xC0E0C0E0C0E0C0E0L) ^ 0x80C080C080C080C0L;
    // The sum carries unless the lead is C0 or C1, which would spell ASCII.
    long overlong = ~((word & 0x001E001E001E001EL) + 0x00FF00FF00FF00FFL) & 0x0100010001000100L;
    return Long.numberOfTrailingZeros(unmarked | overlong) >>> 4;
  }

  /** Returns the first of those characters. */
  public static int decodeTwo(int word) {
    return ((word & 0x1F) << 6) | ((word >>> 8) & 0x3F);
  }

  /** Returns whether a char is a whole character of three bytes. */
  public static boolean takesThree(int c) {
    return c >= 0x800 && !isSurrogate(c);
  }

  /** Returns the bytes of a char that takes two, the first lowest. */
  public static int encodeTwo(int c) {
    return 0x80C0 | (c >> 6) | ((c & 0x3F) << 8);
  }

  /** Returns the three bytes of such a char, in the low bytes of a word. */
  public static int encodeThree(int c) {
    return 0x8080E0 | (c >> 12) | ((c << 2) & 0x3F00) | ((c & 0x3F) << 16);
  }

  /** Returns how many bytes a code point takes. */
  public static int length(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  /** Returns whether a byte is the second or a later one of a character. */
  public static boolean isContinuation(int b) {
    return (b & 0xC0) == 0x80;
  }

  /** Returns whether a code point is half of a UTF-16 pair. */
  public static boolean isSurrogate(int codePoint) {
    return (codePoint & ~0x7FF) == Character.MIN_SURROGATE;
  }

  /**
   * Writes a code point where four bytes are free, and returns the index after it. A surrogate
   * comes out as three bytes that {@link #decode} refuses.
   */
  public static int encode(int codePoint, byte[] bytes, int at) {
    if (codePoint < 0x80) {
      bytes[at] = (byte) codePoint;
      return at + 1;
    }
    int last = codePoint & 0x3F;
    int middle = (codePoint >> 6) & 0x3F;
    if (codePoint < 0x800) {
      Words.putInt(bytes, at, encodeTwo(codePoint));
      return at + 2;
    }
    if (codePoint < 0x10000) {
      Words.putInt(bytes, at, encodeThree(codePoint));
      return at + 3;
    }
    int second = (codePoint >> 12) & 0x3F;
    Words.putInt(
        bytes, at, 0x808080F0 | (codePoint >> 18) | (second << 8) | (middle << 16) | (last << 24));
    return at + 4;
  }

  /**
   * Writes the surrogate at an index of some text: for the first half of a pair the whole
   * character, and for the second nothing. Returns the index after that, or -1 if the surrogate has
   * no partner.
   */
  public static int encodeHalf(String text, int index, byte[] bytes, int at) {
    int codePoint = text.codePointAt(index);
    if (Character.isSupplementaryCodePoint(codePoint)) {
      return encode(codePoint, bytes, at);
    }
    return Character.isSupplementaryCodePoint(text.codePointBefore(index + 1)) ? at : -1;
  }

  /** Returns the length of the byte-order mark that opens a range, or zero. */
  public static int markLength(byte[] bytes, int from, int to) {
    return from < to && decode(bytes, from, to) == WideEncoding.BYTE_ORDER_MARK ? 3 : 0;
  }

  /** Collects code points as {@link #encode} writes them. */
  public static final class Builder {
    /** The first byte of a two-byte character. */
    private static final byte LEAD_OF_TWO = (byte) 0xC2;

    private byte[] bytes;
    private int size;

    /** Makes a builder with room for about so many bytes. */
    public Builder(int capacity) {
      bytes = new byte[capacity];
    }

    /** Adds a code point. */
    public void add(int codePoint) {
      if (size > bytes.length - 4) {
        bytes = Arrays.copyOf(bytes, Math.addExact(size, size / 2 + 4));
      }
      size = encode(codePoint, bytes, size);
    }

    /** Returns what was added. */
    public byte[] toBytes() {
      return Arrays.copyOf(bytes, size);
    }

    /** Returns what was added, and then a character that is cut off. */
    byte[] toCutOffBytes() {
      byte[] cutOff = Arrays.copyOf(bytes, size + 1);
      cutOff[size] = LEAD_OF_TWO;
      return cutOff;
    }
  }
}
