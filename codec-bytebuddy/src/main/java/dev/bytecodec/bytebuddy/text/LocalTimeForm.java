package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** A time of day without a zone. */
final class LocalTimeForm extends AsciiForm<LocalTime> {
  static final TextForm<LocalTime> INSTANCE = new LocalTimeForm();

  private LocalTimeForm() {
    super(LocalTime.class, "a time such as 10:15:30");
  }

  @Override
  public LocalTime parse(String text) {
    IsoScanner scanner = new IsoScanner(text);
    return scanner.end(scanner.time());
  }

  @Override
  public @Nullable LocalTime parseAscii(byte[] bytes, int from, int to) {
    long time = IsoShortcuts.time(bytes, from, to);
    return time < 0 ? null : IsoShortcuts.toLocalTime(time);
  }

  @Override
  public int printAscii(LocalTime value, byte[] bytes, int at) {
    return IsoPrinter.time(value, bytes, at);
  }
}
