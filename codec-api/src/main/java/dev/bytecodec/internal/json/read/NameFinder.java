package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.OutOfLine;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.json.name.JsonNameTable;
import dev.bytecodec.internal.json.name.PlainText;

/** Looks up the string or key that the reader is at, and consumes it. */
final class NameFinder extends OutOfLine {
  private NameFinder() {}

  static int findKey(JsonReader in, JsonNameTable names) {
    in.toKey();
    int index = find(in, names);
    in.passColon();
    return index;
  }

  static int findValue(JsonReader in, JsonNameTable names) {
    if (in.token() != '"') {
      throw in.wrongType("a string");
    }
    return find(in, names);
  }

  /**
   * Finds a name in a table. A short one is masked out of two words without a branch on its length,
   * which the processor cannot guess when names come in any order.
   */
  private static int find(JsonReader in, JsonNameTable names) {
    int from = in.pos + 1;
    long first;
    long second;
    if (from <= in.limit - 16) {
      first = Words.getLong(in.buf, from);
      second = Words.getLong(in.buf, from + 8);
    } else {
      first = in.word(from);
      second = in.word(Math.min(from + 8, in.limit));
    }
    long firstFlags = PlainText.flags(first);
    long secondFlags = PlainText.flags(second);
    if ((firstFlags | secondFlags) == 0) {
      return findLong(in, names, from);
    }
    // flags ^ (flags - 1) keeps all up to the first flagged byte, and the sign below is set if
    // there is none.
    long secondCounts = (~firstFlags & (firstFlags - 1)) >> 63;
    int index =
        names.findShort(
            first & (firstFlags ^ (firstFlags - 1)),
            second & (secondFlags ^ (secondFlags - 1)) & secondCounts);
    int end =
        from
            + Words.firstNonZero(firstFlags)
            + (Words.firstNonZero(secondFlags) & (int) secondCounts);
    if (index < 0 && !StringScanner.isQuoteAt(in, end)) {
      return names.find(StringDecoder.decode(in, from, end));
    }
    in.pos = end + 1;
    return index;
  }

  private static int findLong(JsonReader in, JsonNameTable names, int from) {
    int end = StringDecoder.plainEnd(in, from + 16);
    if (!StringScanner.isQuoteAt(in, end)) {
      return names.find(StringDecoder.decode(in, from, end));
    }
    in.pos = end + 1;
    return names.findLong(in.buf, from, end);
  }
}
