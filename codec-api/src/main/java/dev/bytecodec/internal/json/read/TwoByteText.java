package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.json.name.PlainText;

/**
 * Decodes text in which plain ASCII and characters of two bytes alternate, as in Cyrillic, Greek,
 * Arabic and much Latin text. Which is which changes at every space, so tables stand in for that
 * branch: a char is what its last byte gives, xor what the byte before has handed on.
 */
final class TwoByteText {
  /**
   * A lead byte passes this bit to the next byte, and a continuation byte has it too. The xor
   * clears it only where a continuation follows a lead, so a bit that is left marks bad UTF-8.
   */
  private static final int PAIRED = 1 << Character.SIZE;

  /** Marks a byte that this class does not decode. No xor clears it. */
  private static final int OTHER = PAIRED << 1;

  private static final int[] GIVES = new int[256];
  private static final int[] HANDS_ON = new int[256];

  static {
    for (int b = 0; b < GIVES.length; b++) {
      if (b >= 0xC2 && b < 0xE0) {
        HANDS_ON[b] = PAIRED | (b & 0x1F) << 6;
      } else if (b >= 0x80 && b < 0xC0) {
        GIVES[b] = PAIRED | (b & 0x3F);
      } else {
        GIVES[b] = PlainText.isPlain(b) ? b : OTHER;
      }
    }
  }

  private TwoByteText() {}

  /**
   * Adds to the chars for as long as the input is such text and there is room. It returns their new
   * number, and leaves the reader after the last whole one.
   */
  static int decode(JsonReader in, int from, char[] chars, int countSoFar) {
    byte[] bytes = in.buf;
    int end = from + Math.min(in.limit - from, chars.length - countSoFar);
    int count = countSoFar;
    int handedOn = 0;
    int at = from;
    for (; at < end; at++) {
      int b = bytes[at] & 0xFF;
      int c = GIVES[b] ^ handedOn;
      if (c >= PAIRED) {
        break;
      }
      chars[count] = (char) c;
      handedOn = HANDS_ON[b];
      count +=
          1
              - (handedOn
                  >>> Character
                      .SIZE); // After a lead byte the count stays, so its continuation overwrites
      // the unfinished char.
    }
    in.pos = at - (handedOn >>> Character.SIZE);
    return count;
  }
}
