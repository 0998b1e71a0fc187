package dev.bytecodec.yaml.wire;

import java.io.Reader;

/** Gives the parser its text in pieces that never end inside a surrogate pair. */
final class TextChunks extends Reader {
  private static final int LEAST_SIZE = 1 << 20;
  private static final int MOST_CHUNKS = 8;

  private final String text;
  private int at;

  TextChunks(String text) {
    this.text = text;
  }

  /**
   * Returns the size for the parser's buffer. The parser takes six bytes for each character of it,
   * but copies a long scalar again for each piece that it reads, so the pieces are large and few.
   */
  int bufferSize() {
    return Math.max(Math.min(text.length(), LEAST_SIZE), text.length() / MOST_CHUNKS) + 4;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    if (at == text.length()) {
      return -1;
    }
    int count = Math.min(length, text.length() - at);
    if (count > 1 && Character.isHighSurrogate(text.charAt(at + count - 1))) {
      count--;
    }
    text.getChars(at, at + count, buffer, offset);
    at += count;
    return count;
  }

  @Override
  public void close() {}
}
