package dev.bytecodec.internal.bytes;

import org.jspecify.annotations.Nullable;

/** The Unicode encodings whose units are wider than a byte, and their conversion to UTF-8. */
public enum WideEncoding {
  // The wider ones come first: the mark of UTF-32LE starts with that of UTF-16LE.
  UTF_32BE(4, true),
  UTF_32LE(4, false),
  UTF_16BE(2, true),
  UTF_16LE(2, false);

  /** The character that may open a document to show its encoding. */
  public static final int BYTE_ORDER_MARK = 0xFEFF;

  private final int width;
  private final boolean bigEndian;

  WideEncoding(int width, boolean bigEndian) {
    this.width = width;
    this.bigEndian = bigEndian;
  }

  /** Returns the encoding in which the range starts with a mark or an ASCII character, or null. */
  public static @Nullable WideEncoding detect(byte[] bytes, int from, int to) {
    for (WideEncoding encoding : values()) {
      if (to - from >= encoding.width) {
        int first = encoding.unit(bytes, from);
        if (first == BYTE_ORDER_MARK || (first > 0 && first < 0x80)) {
          return encoding;
        }
      }
    }
    return null;
  }

  /** Returns the length of the byte-order mark that opens the range, or zero. */
  public int markLength(byte[] bytes, int from, int to) {
    return to - from >= width && unit(bytes, from) == BYTE_ORDER_MARK ? width : 0;
  }

  /**
   * Converts a range. Nothing is replaced: a unit that is no character becomes bytes that are not
   * UTF-8, and a unit that is cut off becomes a cut-off character, so the reader refuses each in
   * its place.
   */
  public byte[] toUtf8(byte[] bytes, int from, int to) {
    Utf8.Builder utf8 = new Utf8.Builder((to - from) / width);
    int at = from;
    for (; to - at >= width; at += width) {
      int codePoint = unit(bytes, at);
      if (width == 2 && Character.isHighSurrogate((char) codePoint)) {
        if (to - at < 4) {
          break;
        }
        char low = (char) unit(bytes, at + 2);
        if (Character.isLowSurrogate(low)) {
          codePoint = Character.toCodePoint((char) codePoint, low);
          at += 2;
        }
      }
      utf8.add(Character.isValidCodePoint(codePoint) ? codePoint : Character.MIN_SURROGATE);
    }
    return at < to ? utf8.toCutOffBytes() : utf8.toBytes();
  }

  /** Returns the end of a range without a last character that is not all there. */
  public int wholeEnd(byte[] bytes, int from, int to) {
    int end = to - (to - from) % width;
    boolean halfPair =
        width == 2 && end > from && Character.isHighSurrogate((char) unit(bytes, end - 2));
    return halfPair ? end - 2 : end;
  }

  /** Returns how many bytes a range of valid UTF-8 takes in this encoding. */
  public long lengthOf(byte[] utf8, int from, int to) {
    long length = 0;
    for (int i = from; i < to; i++) {
      if (!Utf8.isContinuation(utf8[i])) {
        length += (utf8[i] & 0xFF) >= 0xF0 ? 4 : width;
      }
    }
    return length;
  }

  private int unit(byte[] bytes, int at) {
    int unit = 0;
    for (int i = 0; i < width; i++) {
      unit = (unit << 8) | (bytes[at + (bigEndian ? i : width - 1 - i)] & 0xFF);
    }
    return unit;
  }

  @Override
  public String toString() {
    return name().replace('_', '-');
  }
}
