package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.Latin1;
import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.bytes.Scratch;
import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.json.name.PlainText;

/**
 * Checks and decodes the strings that {@link StringScanner} leaves: long ones, and those with
 * escapes or characters beyond ASCII. Each method leaves the reader after the string.
 */
final class StringDecoder extends OutOfLine {
  /** The bytes above this one start characters beyond Latin-1. */
  private static final int LAST_LATIN_LEAD = 0xC3;

  private StringDecoder() {}

  /** Passes the rest of a string from an index, and returns whether that had an escape. */
  static boolean skip(JsonReader in, int from) {
    boolean escaped = false;
    int at = plainEnd(in, from);
    while (!StringScanner.isQuoteAt(in, at)) {
      long word = in.word(at);
      int length = Utf8.decodeThree((int) word) >= 0 ? 3 : 2 * Utf8.countTwos(word);
      if (length > 0) {
        at += length;
      } else {
        EscapeReader.read(in, at);
        escaped |= (byte) word == '\\';
        at = in.pos;
      }
      if (at < in.limit && in.buf[at] >= 0) {
        at = plainEnd(in, at);
      }
    }
    in.pos = at + 1;
    return escaped;
  }

  /** Decodes the string whose content starts at an index, and is plain up to a second one. */
  static String decode(JsonReader in, int from, int plainTo) {
    int at = plainEnd(in, plainTo);
    int next = at < in.limit ? in.buf[at] & 0xFF : 0;
    if (next == '"') {
      in.pos = at + 1;
      return Latin1.text(in.buf, from, at);
    }
    return next > LAST_LATIN_LEAD
        ? WideStrings.decode(in, in.buf, from, at, at)
        : decodeNarrow(in, from, at);
  }

  /** Returns the first index from {@code from} on that holds no plain byte, at most the limit. */
  static int plainEnd(JsonReader in, int from) {
    int at = from;
    long flags = PlainText.flags(in.word(at));
    if (flags == 0) {
      at = PlainText.blocksEnd(in.buf, at + 8, in.limit);
      while ((flags = PlainText.flags(in.word(at))) == 0) {
        at += 8;
      }
    }
    return at + Words.firstNonZero(flags);
  }

  /** Collects a byte for each char, as the JVM stores such a string, until one does not fit. */
  private static String decodeNarrow(JsonReader in, int from, int plainTo) {
    Scratch scratch = in.scratch();
    byte[] bytes = scratch.bytes();
    int count = plainTo - from;
    if (count > bytes.length) {
      bytes = scratch.growBytes(bytes, 0, count);
    }
    System.arraycopy(in.buf, from, bytes, 0, count);
    int at = plainTo;
    while (true) {
      if (count > bytes.length - 8) {
        bytes = scratch.growBytes(bytes, count, 8);
      }
      long word = in.word(at);
      Words.putLong(bytes, count, word);
      long flags = PlainText.flags(word);
      if (flags == 0) {
        count += 8;
        at += 8;
        continue;
      }
      int plain = Words.firstNonZero(flags);
      count += plain;
      at += plain;
      if ((byte) (word >>> (8 * plain)) == '"') {
        in.pos = at + 1;
        return Latin1.text(bytes, 0, count);
      }
      int c = EscapeReader.read(in, at);
      if (c > 0xFF) {
        return WideStrings.decode(in, bytes, 0, count, at);
      }
      bytes[count++] = (byte) c;
      at = in.pos;
    }
  }
}
