package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.nio.charset.StandardCharsets;

/** A form whose every value is short ASCII, so that one printer serves bytes and strings. */
abstract class AsciiForm<T> extends TextForm<T> {
  AsciiForm(Class<T> type, String description) {
    super(type, description);
  }

  /** Returns -1 only for a value that has no text at all. */
  @Override
  public abstract int printAscii(T value, byte[] bytes, int at);

  @Override
  public final String print(T value) {
    byte[] bytes = new byte[MAX_ASCII_LENGTH];
    int end = printAscii(value, bytes, 0);
    if (end < 0) {
      throw new IllegalArgumentException(value + " cannot be written as " + description());
    }
    return new String(bytes, 0, end, StandardCharsets.ISO_8859_1);
  }
}
