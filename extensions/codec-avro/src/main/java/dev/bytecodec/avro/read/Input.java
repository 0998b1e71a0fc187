package dev.bytecodec.avro.read;

import dev.bytecodec.avro.layout.LittleEndian;
import dev.bytecodec.kit.binary.BufferReader;
import dev.bytecodec.kit.binary.Utf8Text;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.util.HexFormat;

/** The bytes of a document, a place in them, and the checked decoding of each primitive. */
abstract class Input extends BufferReader {
  /** The top bit of each byte of a word, which in a number says that another byte follows. */
  private static final long CONTINUATION_BITS = 0x8080808080808080L;

  final byte[] buf;
  final int start;
  final int limit;
  final Bounds bounds;
  int pos;

  Input(byte[] buf, int start, int limit, Bounds bounds) {
    this.buf = buf;
    this.start = start;
    this.limit = limit;
    this.bounds = bounds;
    this.pos = start;
  }

  final long takeLong() {
    int at = pos;
    int first;
    if (at < limit && (first = buf[at]) >= 0) {
      pos = at + 1;
      return unzigzag(first);
    }
    return takeWideLong();
  }

  /** The lowest bit is the sign, and says whether the rest are inverted. */
  private static long unzigzag(long bits) {
    return (bits >>> 1) ^ -(bits & 1);
  }

  private long takeWideLong() {
    int at = pos;
    long word = at <= limit - Long.BYTES ? LittleEndian.getLong(buf, at) : -1L;
    long stops = ~word & CONTINUATION_BITS;
    if (stops == 0) {
      return takeLongByBytes();
    }
    pos = at + (Long.numberOfTrailingZeros(stops) >>> 3) + 1;
    // Keeps all up to the first stop, then closes the gaps between the groups of seven bits: in
    // pairs, in fours, and between the halves.
    long bits = word & (stops ^ (stops - 1));
    bits = (bits & 0x007F007F007F007FL) | ((bits & 0x7F007F007F007F00L) >>> 1);
    bits = (bits & 0x00003FFF00003FFFL) | ((bits & 0x3FFF00003FFF0000L) >>> 2);
    return unzigzag((bits & 0x0FFFFFFFL) | ((bits >>> 32) << 28));
  }

  private long takeLongByBytes() {
    long bits = 0;
    for (int at = pos, shift = 0; at < limit; shift += 7) {
      long next = buf[at++];
      if (shift == 63 && (next & ~1) != 0) {
        throw malformed("a number has more than 64 bits");
      }
      bits |= (next & 0x7F) << shift;
      if (next >= 0) {
        pos = at;
        return unzigzag(bits);
      }
    }
    throw cutOff();
  }

  final int takeInt() {
    long value = takeLong();
    if (value != (int) value) {
      throw malformed("an int has more than 32 bits");
    }
    return (int) value;
  }

  /** Reads the index of one of so many symbols or branches. */
  final int takeIndex(int count, String what) {
    long index = takeLong();
    if (index < 0 || index >= count) {
      throw malformed("the index is beyond the " + count + " " + what).found(Long.toString(index));
    }
    return (int) index;
  }

  /** Passes so many bytes, and returns the index of the first. */
  final int take(long length) {
    int from = pos;
    if (length < 0 || length > limit - from) {
      throw length < 0 ? malformed("a length is negative") : cutOff();
    }
    pos = from + (int) length;
    return from;
  }

  final boolean takeBoolean() {
    int value = buf[take(1)];
    if ((value & ~1) != 0) {
      throw malformed("a boolean is neither 0 nor 1");
    }
    return value != 0;
  }

  final float takeFloat() {
    return Float.intBitsToFloat(LittleEndian.getInt(buf, take(Float.BYTES)));
  }

  final double takeDouble() {
    return Double.longBitsToDouble(LittleEndian.getLong(buf, take(Double.BYTES)));
  }

  final String takeString() {
    int from = take(takeLong());
    return Utf8Text.isAscii(buf, from, pos) ? Utf8Text.ascii(buf, from, pos) : decode(from);
  }

  /** Refuses so many bytes of text beyond ASCII, if the heap may not hold their string. */
  abstract void requireRoomForText(int length);

  private String decode(int from) {
    requireRoomForText(pos - from);
    String text = decodeUtf8(buf, from, pos);
    if (text == null) {
      throw notUtf8(Utf8Text.firstMalformed(buf, from, pos));
    }
    return text;
  }

  /** Checks and passes a string, and returns the index of its first byte. */
  final int passString() {
    int from = take(takeLong());
    int bad = Utf8Text.firstMalformed(buf, from, pos);
    if (bad >= 0) {
      throw notUtf8(bad);
    }
    return from;
  }

  private ReadFailure notUtf8(int at) {
    HexFormat hex = HexFormat.ofDelimiter(" ").withUpperCase();
    return malformed("the string is not valid UTF-8")
        .found("the bytes " + hex.formatHex(buf, at, at + Math.min(3, pos - at)));
  }

  /** Returns the mark for bytes that cannot be decoded, which {@link Locator} finds again. */
  abstract long brokenMark();

  final ReadFailure malformed(String how) {
    return new ReadFailure(Reason.SYNTAX, brokenMark()).summary(how);
  }

  final ReadFailure cutOff() {
    return new ReadFailure(Reason.END_OF_INPUT, brokenMark())
        .summary(start == limit ? "the input is empty" : "the input ends too early");
  }

  static ReadFailure beyondLimit(long mark, String summary, String setting) {
    return new ReadFailure(Reason.LIMIT_EXCEEDED, mark)
        .summary(summary)
        .hint("raise Limits.with" + setting + " to read it");
  }
}
