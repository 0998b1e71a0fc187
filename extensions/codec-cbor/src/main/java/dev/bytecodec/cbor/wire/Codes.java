package dev.bytecodec.cbor.wire;

import dev.bytecodec.kit.binary.Heads;

/**
 * The first bytes of CBOR: a major type in the top three bits, and five bits about the argument.
 */
final class Codes {
  static final int UNSIGNED = 0x00;
  static final int NEGATIVE = 0x20;
  static final int BYTES = 0x40;
  static final int TEXT = 0x60;
  static final int ARRAY = 0x80;
  static final int MAP = 0xA0;
  static final int TAG = 0xC0;
  static final int SIMPLE = 0xE0;

  static final int MAJOR_BITS = 0xE0;

  /** Lower values of the five bits are the argument. This and the next three give its width. */
  static final int ONE_BYTE = 24;

  static final int INDEFINITE = 31;

  static final int FALSE = 0xF4;
  static final int TRUE = 0xF5;
  static final int NULL = 0xF6;
  static final int HALF = 0xF9;
  static final int SINGLE = 0xFA;
  static final int DOUBLE = 0xFB;
  static final int BREAK = 0xFF;

  private Codes() {}

  static int[] table() {
    int[] table = new int[256];
    setMajor(table, UNSIGNED, Heads.UNSIGNED);
    setMajor(table, NEGATIVE, Heads.NEGATED);
    setMajor(table, BYTES, Heads.BYTES);
    setMajor(table, TEXT, Heads.TEXT);
    setMajor(table, ARRAY, Heads.SEQUENCE);
    setMajor(table, MAP, Heads.MAP);
    Heads.setImmediate(table, FALSE, 2, Heads.BOOLEAN, 0);
    // Null, and undefined.
    Heads.setImmediate(table, NULL, 2, Heads.NULL, 0);
    Heads.setWide(table, HALF, 3, Heads.FLOAT, 2);
    Heads.setImmediate(table, BREAK, 1, Heads.BREAK, 0);
    return table;
  }

  private static void setMajor(int[] table, int major, int type) {
    Heads.setImmediate(table, major, ONE_BYTE, type, 0);
    Heads.setWide(table, major + ONE_BYTE, 4, type, 1);
  }

  /** Writes the shortest head for an unsigned argument, and returns the index after it. */
  static int putHead(int major, long argument, byte[] bytes, int at) {
    if (argument >= 0 && argument < ONE_BYTE) {
      bytes[at] = (byte) (major | argument);
      return at + 1;
    }
    int log = Heads.widthLog(argument);
    return Heads.put(major + ONE_BYTE + log, argument, 1 << log, bytes, at);
  }
}
