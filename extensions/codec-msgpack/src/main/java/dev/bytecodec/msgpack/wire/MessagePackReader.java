package dev.bytecodec.msgpack.wire;

import dev.bytecodec.kit.binary.BinaryReader;
import dev.bytecodec.kit.binary.Item;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Slice;

/** Reads MessagePack. What is its own are the extensions. */
public final class MessagePackReader extends BinaryReader {
  private static final int[] HEADS = Codes.table();
  private static final int NANOS_PER_SECOND = 1_000_000_000;

  MessagePackReader(byte[] bytes, int from, int to, Bounds bounds) {
    super(HEADS, bytes, from, to, bounds);
  }

  @Override
  protected Item otherAt(int at) {
    int first = (int) unsignedAt(at, 1);
    if (first < Codes.EXT_8) {
      throw malformed("no MessagePack value starts with this byte").found("C1");
    }
    int width = first >= Codes.FIXEXT_1 ? 0 : 1 << (first - Codes.EXT_8);
    long length = width == 0 ? 1L << (first - Codes.FIXEXT_1) : unsignedAt(at + 1, width);
    int type = (byte) unsignedAt(at + 1 + width, 1);
    Slice data = sliceAt(at + 2 + width, length);
    if (type == Codes.TIMESTAMP) {
      return timestamp(data.from(), data.to());
    }
    Item number = type == Codes.DECIMAL ? DecimalExtension.read(this, data) : null;
    return number != null
        ? number
        : new Item(Item.Kind.OPAQUE, "an extension of type " + type, data.to());
  }

  private Item timestamp(int from, int to) {
    long seconds;
    long nanos;
    if (to - from == 4 || to - from == 8) {
      long both = unsignedAt(from, to - from);
      seconds = both & ((1L << Codes.SECONDS_BITS) - 1);
      nanos = both >>> Codes.SECONDS_BITS;
    } else if (to - from == 12) {
      nanos = unsignedAt(from, 4);
      seconds = unsignedAt(from + 4, 8);
    } else {
      throw malformed("a timestamp has 4, 8 or 12 bytes");
    }
    if (nanos >= NANOS_PER_SECOND) {
      throw malformed("a timestamp has more than 999999999 nanoseconds");
    }
    return Item.time(seconds, (int) nanos, to);
  }
}
