package dev.bytecodec.avro.write;

import dev.bytecodec.avro.layout.LittleEndian;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.kit.binary.BufferWriter;
import dev.bytecodec.kit.binary.Utf8Text;
import dev.bytecodec.spi.TextForm;

/** The bytes of a document, and Avro's encoding of each primitive. */
abstract class Output extends BufferWriter {
  private static final int MAX_VARINT = 10;

  /** The largest count that takes one byte. */
  private static final int SHORT_COUNT = 63;

  /** Zigzag: the sign goes to the lowest bit, so that numbers near zero are short. */
  private static long zigzag(long value) {
    return (value << 1) ^ (value >> 63);
  }

  private static int varint(long value, byte[] bytes, int at) {
    long bits = zigzag(value);
    for (; (bits & ~0x7FL) != 0; bits >>>= 7) {
      bytes[at++] = (byte) (bits | 0x80);
    }
    bytes[at] = (byte) bits;
    return at + 1;
  }

  /** Returns how many bytes a number takes. */
  static int lengthOf(long value) {
    return (Long.SIZE + 6 - Long.numberOfLeadingZeros(zigzag(value) | 1)) / 7;
  }

  final void putByte(int value) {
    put(value);
  }

  final void putLong(long value) {
    moveTo(varint(value, room(MAX_VARINT), position()));
  }

  final void putFloat(float value) {
    LittleEndian.putInt(room(Float.BYTES), position(), Float.floatToRawIntBits(value));
    moveTo(position() + Float.BYTES);
  }

  final void putDouble(double value) {
    LittleEndian.putLong(room(Double.BYTES), position(), Double.doubleToRawLongBits(value));
    moveTo(position() + Double.BYTES);
  }

  final void putFixed(byte[] value) {
    put(value, 0, value.length);
  }

  final void putBytes(byte[] value) {
    putLong(value.length);
    putFixed(value);
  }

  final void putString(String value) {
    int length = value.length();
    byte[] bytes = room((long) length + MAX_VARINT);
    int from = varint(length, bytes, position());
    if (Utf8Text.copyAscii(value, bytes, from)) {
      moveTo(from + length);
    } else {
      int head = position();
      moveTo(from);
      putUtf8(value);
      replace(head, from, position() - from);
    }
  }

  final <T> void putText(TextForm<T> form, T value) {
    byte[] bytes = room(MAX_VARINT + TextForm.MAX_ASCII_LENGTH);
    int head = position();
    int end = form.printAscii(value, bytes, head + 1);
    if (end < 0) {
      putString(form.print(value));
    } else {
      moveTo(end);
      replace(head, head + 1, end - head - 1);
    }
  }

  /** Puts a number in place of a range, and moves what follows if it is longer or shorter. */
  private void replace(int from, int to, int number) {
    int shift = from + lengthOf(number) - to;
    byte[] bytes = room(MAX_VARINT);
    if (shift != 0) {
      System.arraycopy(bytes, to, bytes, to + shift, position() - to);
      moveTo(position() + shift);
    }
    varint(number, bytes, from);
  }

  /**
   * Ends an array or map whose one block starts at an index, with a count that may have been wrong.
   * Items without bytes go in short blocks, since a reader takes only so many for each byte.
   */
  final void endBlock(Node item, int head, int said, int count) {
    if (count == 0 || item.empty) {
      moveTo(head);
      int most = Math.max(SHORT_COUNT / Math.max(item.freeValues, 1), 1);
      for (int left = count; left > 0; left -= most) {
        putLong(Math.min(left, most));
      }
    } else if (said != count) {
      replace(head, head + lengthOf(said), count);
    }
    putByte(0);
  }
}
