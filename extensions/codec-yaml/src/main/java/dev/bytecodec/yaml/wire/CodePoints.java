package dev.bytecodec.yaml.wire;

import java.util.Arrays;

/** Finds the index in a text of a place that a parser gives in code points. */
final class CodePoints {
  /** The places, in code points, of the characters that take two chars. */
  private int[] pairs = new int[0];

  private int pairCount;

  /** Goes over a text once. */
  CodePoints(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isHighSurrogate(text.charAt(i))) {
        if (pairCount == pairs.length) {
          pairs = Arrays.copyOf(pairs, 2 * pairCount + 8);
        }
        pairs[pairCount] = i - pairCount;
        pairCount++;
      }
    }
  }

  /** Returns the index after so many code points. */
  int indexAfter(int codePoints) {
    int found = Arrays.binarySearch(pairs, 0, pairCount, codePoints);
    return codePoints + (found < 0 ? -found - 1 : found);
  }
}
