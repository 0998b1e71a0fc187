package dev.bytecodec.msgpack.wire;

import dev.bytecodec.kit.binary.Heads;

/** The first bytes of MessagePack. Each that ends in a width is followed by the wider ones. */
final class Codes {
  static final int FIXMAP = 0x80;
  static final int FIXARRAY = 0x90;
  static final int FIXSTR = 0xA0;
  static final int NIL = 0xC0;
  static final int FALSE = 0xC2;
  static final int TRUE = 0xC3;
  static final int BIN_8 = 0xC4;
  static final int EXT_8 = 0xC7;
  static final int FLOAT_32 = 0xCA;
  static final int FLOAT_64 = 0xCB;
  static final int UINT_8 = 0xCC;
  static final int INT_8 = 0xD0;
  static final int FIXEXT_1 = 0xD4;
  static final int STR_8 = 0xD9;
  static final int ARRAY_16 = 0xDC;
  static final int MAP_16 = 0xDE;

  /** The integers from here up to {@link #FIXMAP} are their own first byte. */
  static final int MIN_FIXINT = -32;

  /** The type of the standard extension for an instant. */
  static final int TIMESTAMP = -1;

  /** The 8-byte timestamp has the nanoseconds above so many bits of seconds. */
  static final int SECONDS_BITS = 34;

  /** The type of this library's extension for a number in ASCII: the letter d. */
  static final int DECIMAL = 100;

  private static final int FIX_ITEMS = 16;
  private static final int FIX_BYTES = 32;

  private Codes() {}

  static int[] table() {
    int[] table = new int[256];
    Heads.setImmediate(table, 0, FIXMAP, Heads.UNSIGNED, 0);
    Heads.setImmediate(table, MIN_FIXINT & 0xFF, -MIN_FIXINT, Heads.SIGNED, MIN_FIXINT);
    Heads.setImmediate(table, FIXMAP, FIX_ITEMS, Heads.MAP, 0);
    Heads.setImmediate(table, FIXARRAY, FIX_ITEMS, Heads.SEQUENCE, 0);
    Heads.setImmediate(table, FIXSTR, FIX_BYTES, Heads.TEXT, 0);
    Heads.setImmediate(table, NIL, 1, Heads.NULL, 0);
    Heads.setImmediate(table, FALSE, 2, Heads.BOOLEAN, 0);
    Heads.setWide(table, BIN_8, 3, Heads.BYTES, 1);
    Heads.setWide(table, FLOAT_32, 2, Heads.FLOAT, 4);
    Heads.setWide(table, UINT_8, 4, Heads.UNSIGNED, 1);
    Heads.setWide(table, INT_8, 4, Heads.SIGNED, 1);
    Heads.setWide(table, STR_8, 3, Heads.TEXT, 1);
    Heads.setWide(table, ARRAY_16, 2, Heads.SEQUENCE, 2);
    Heads.setWide(table, MAP_16, 2, Heads.MAP, 2);
    return table;
  }

  /** Writes the shortest head of a string, an array or a map, and returns the index after it. */
  static int putHead(int type, int size, byte[] bytes, int at) {
    if (type == Heads.TEXT ? size < FIX_BYTES : type != Heads.BYTES && size < FIX_ITEMS) {
      bytes[at] =
          (byte) (size | (type == Heads.TEXT ? FIXSTR : type == Heads.MAP ? FIXMAP : FIXARRAY));
      return at + 1;
    }
    int log = Heads.widthLog(size);
    if (type == Heads.TEXT || type == Heads.BYTES) {
      return Heads.put((type == Heads.TEXT ? STR_8 : BIN_8) + log, size, 1 << log, bytes, at);
    }
    int wider = log >> 1;
    return Heads.put((type == Heads.MAP ? MAP_16 : ARRAY_16) + wider, size, 2 << wider, bytes, at);
  }
}
