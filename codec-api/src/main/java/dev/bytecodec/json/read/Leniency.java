package dev.bytecodec.json.read;

import dev.bytecodec.bytes.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns JSON with comments and trailing commas into strict JSON, by overwriting them with spaces in
 * a copy. Every other byte keeps its place, so problems are placed as in the input, and the reader
 * needs no lenient mode.
 */
final class Leniency {
  private final byte[] input;
  private final int from;
  private final int to;
  private byte @Nullable [] copy;

  private Leniency(byte[] input, int from, int to) {
    this.input = input;
    this.from = from;
    this.to = to;
  }

  /** Returns the range as strict JSON in an array of its own, or null if it needs no change. */
  static byte @Nullable [] toStrict(byte[] input, int from, int to) {
    Leniency leniency = new Leniency(input, from, to);
    leniency.run();
    return leniency.copy;
  }

  private void run() {
    int comma = -1;
    int previous = ',';
    for (int at = from; at < to; ) {
      int b = input[at];
      int afterComment = b == '/' ? commentEnd(at) : at;
      if (afterComment > at) {
        blank(at, afterComment);
        at = afterComment;
      } else if (b == '/') {
        return; // The reader refuses it, and nothing after it matters.
      } else if (b == ' ' || b == '\t' || b == '\r' || b == '\n') {
        at++;
      } else {
        if ((b == ']' || b == '}') && comma >= 0) {
          blank(comma, comma + 1);
        }
        comma = b == ',' && "[{,:".indexOf(previous) < 0 ? at : -1;
        previous = b;
        at = b == '"' ? stringEnd(at) : at + 1;
      }
    }
  }

  private int stringEnd(int start) {
    int at = start + 1;
    while (at < to && input[at] != '"') {
      at += input[at] == '\\' && at + 1 < to ? 2 : 1;
    }
    return Math.min(at + 1, to);
  }

  /**
   * Returns the index after the comment that starts here, or this index if no whole comment does.
   */
  private int commentEnd(int start) {
    int second = start + 1 < to ? input[start + 1] : 0;
    int at = start + 2;
    if (second == '/') {
      while (at < to && input[at] != '\n' && input[at] != '\r') {
        at++;
      }
      return at;
    }
    for (; second == '*' && at + 1 < to; at++) {
      if (input[at] == '*' && input[at + 1] == '/') {
        return at + 2;
      }
    }
    return start;
  }

  /** Bytes that are not UTF-8 stay, for the reader to refuse. */
  private void blank(int start, int end) {
    if (copy == null) {
      copy = Arrays.copyOfRange(input, from, to);
    }
    for (int at = start; at < end; ) {
      int codePoint = input[at] >= 0 ? input[at] : Utf8.decode(input, at, to);
      if (codePoint < 0) {
        return;
      }
      int next = at + Utf8.length(codePoint);
      if (codePoint != '\n' && codePoint != '\r') {
        Arrays.fill(copy, at - from, next - from, (byte) ' ');
      }
      at = next;
    }
  }
}
