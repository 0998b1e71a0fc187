package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** A date and time without a zone. */
final class LocalDateTimeForm extends AsciiForm<LocalDateTime> {
  static final TextForm<LocalDateTime> INSTANCE = new LocalDateTimeForm();

  private LocalDateTimeForm() {
    super(LocalDateTime.class, "a date and time without an offset, such as 2024-02-29T10:15:30");
  }

  @Override
  public LocalDateTime parse(String text) {
    IsoScanner scanner = new IsoScanner(text);
    return scanner.end(scanner.dateTime());
  }

  @Override
  public @Nullable LocalDateTime parseAscii(byte[] bytes, int from, int to) {
    return IsoShortcuts.dateTime(bytes, from, to);
  }

  @Override
  public int printAscii(LocalDateTime value, byte[] bytes, int at) {
    return IsoPrinter.dateTime(value, bytes, at);
  }
}
