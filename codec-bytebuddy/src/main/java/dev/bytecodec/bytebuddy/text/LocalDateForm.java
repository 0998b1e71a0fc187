package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A date without a zone. */
final class LocalDateForm extends AsciiForm<LocalDate> {
  static final TextForm<LocalDate> INSTANCE = new LocalDateForm();

  private LocalDateForm() {
    super(LocalDate.class, "a date such as 2024-02-29");
  }

  @Override
  public LocalDate parse(String text) {
    IsoScanner scanner = new IsoScanner(text);
    return scanner.end(scanner.date());
  }

  @Override
  public @Nullable LocalDate parseAscii(byte[] bytes, int from, int to) {
    long date = IsoShortcuts.date(bytes, from, to);
    return date < 0 ? null : Gregorian.toLocalDate(date);
  }

  @Override
  public int printAscii(LocalDate value, byte[] bytes, int at) {
    return IsoPrinter.date(value, bytes, at);
  }
}
