package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.OffsetTime;

/** A time of day that keeps its offset. */
final class OffsetTimeForm extends AsciiForm<OffsetTime> {
  static final TextForm<OffsetTime> INSTANCE = new OffsetTimeForm();

  private OffsetTimeForm() {
    super(OffsetTime.class, "a time such as 10:15:30+01:00");
  }

  @Override
  public OffsetTime parse(String text) {
    IsoScanner scanner = new IsoScanner(text);
    return scanner.end(OffsetTime.of(scanner.time(), scanner.offset()));
  }

  @Override
  public int printAscii(OffsetTime value, byte[] bytes, int at) {
    at = IsoPrinter.time(value.toLocalTime(), bytes, at);
    return IsoPrinter.offset(value.getOffset(), bytes, at);
  }
}
