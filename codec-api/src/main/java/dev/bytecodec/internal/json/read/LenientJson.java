package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.Utf8;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.json.name.PlainText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns JSON with comments and trailing commas into strict JSON, by overwriting them with spaces in
 * a copy. Every other byte keeps its place, so problems are placed as in the input, and the reader
 * needs no lenient mode.
 */
final class LenientJson {
  private final byte[] input;
  private final int from;
  private final int to;
  private byte @Nullable [] copy;

  private LenientJson(byte[] input, int from, int to) {
    this.input = input;
    this.from = from;
    this.to = to;
  }

  /** Returns the range as strict JSON in an array of its own, or null if it needs no change. */
  static byte @Nullable [] toStrict(byte[] input, int from, int to) {
    LenientJson leniency = new LenientJson(input, from, to);
    leniency.run();
    return leniency.copy;
  }

  private void run() {
    for (int at = from; at < to; ) {
      int b = input[at];
      if (b == '"') {
        at = stringEnd(at);
      } else if (b == '/') {
        int end = commentEnd(at);
        if (end == at) {
          return; // The reader refuses it, and nothing after it matters.
        }
        blank(at, end);
        at = end;
      } else {
        if (b == ']' || b == '}') {
          blankTrailingComma(at);
        }
        at++;
      }
    }
  }

  /** A comma trails only if a value stands before it. */
  private void blankTrailingComma(int closer) {
    int comma = tokenBefore(closer);
    if (comma >= from && input[comma] == ',') {
      int before = tokenBefore(comma);
      if (before >= from && "[{,:".indexOf(input[before]) < 0) {
        blank(comma, comma + 1);
      }
    }
  }

  /** Returns the last index before this one that holds no white space and no comment. */
  private int tokenBefore(int index) {
    int at = index - 1;
    for (; at >= from; at--) {
      int b = copy == null ? input[at] : copy[at - from];
      if (b != ' ' && b != '\t' && b != '\r' && b != '\n') {
        break;
      }
    }
    return at;
  }

  private int stringEnd(int start) {
    int at = start + 1;
    while (at < to) {
      long flags = at <= to - 8 ? PlainText.flags(Words.getLong(input, at)) : -1;
      at += Words.firstNonZero(flags);
      if (flags != 0) {
        if (input[at] == '"') {
          return at + 1;
        }
        at += input[at] == '\\' && at + 1 < to ? 2 : 1;
      }
    }
    return to;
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
