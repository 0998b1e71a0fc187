package dev.bytecodec.bench.handwritten;

import dev.bytecodec.internal.bytes.Words;

/**
 * A position in a message, and the reading of punctuation there. The message is copied in front of
 * zeros, which no token takes, so nothing has to look out for its end.
 */
final class Cursor {
  /** More than any read looks ahead. */
  private static final int PADDING = 4 * Long.BYTES;

  byte[] bytes = new byte[0];
  int at;

  void start(byte[] message) {
    if (bytes.length - PADDING < message.length) {
      bytes = new byte[message.length + PADDING];
    }
    System.arraycopy(message, 0, bytes, 0, message.length);
    Words.putLong(bytes, message.length, 0);
    at = 0;
  }

  long word(int index) {
    return Words.getLong(bytes, index);
  }

  int byteAt(int index) {
    return bytes[index];
  }

  /** Steps over the text if it stands exactly here. */
  boolean take(Literal text) {
    long difference = (word(at) & text.headMask()) ^ text.head();
    if (text.length() > Long.BYTES) {
      difference |= (word(at + Long.BYTES) & text.tailMask()) ^ text.tail();
    }
    if (difference != 0) {
      return false;
    }
    at += text.length();
    return true;
  }

  /** Steps over the character if it comes next after any whitespace. */
  boolean take(char punctuation) {
    if (peek() != punctuation) {
      return false;
    }
    at++;
    return true;
  }

  void expect(char punctuation) {
    if (!take(punctuation)) {
      throw refuse("Expected " + punctuation);
    }
  }

  /** Steps over a comma and returns true, or over the closing bracket and returns false. */
  boolean more(char close) {
    if (take(',')) {
      return true;
    }
    expect(close);
    return false;
  }

  /** Steps over whitespace and returns the byte after it. */
  int peek() {
    int next = byteAt(at);
    return next > ' ' ? next : peekPastSpace();
  }

  private int peekPastSpace() {
    int next = byteAt(at);
    while (next == ' ' || next == '\n' || next == '\r' || next == '\t') {
      next = byteAt(++at);
    }
    return next;
  }

  boolean readBoolean() {
    boolean value = peek() == 't';
    if (!take(value ? Layout.TRUE : Layout.FALSE)) {
      throw refuse("Expected true or false");
    }
    return value;
  }

  IllegalArgumentException refuse(String why) {
    return new IllegalArgumentException(why + " at offset " + at);
  }
}
