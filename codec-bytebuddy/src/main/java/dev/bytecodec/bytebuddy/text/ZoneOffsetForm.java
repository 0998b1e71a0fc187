package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.ZoneOffset;

/** An offset from UTC, spelled as it is after a time. */
final class ZoneOffsetForm extends AsciiForm<ZoneOffset> {
  static final TextForm<ZoneOffset> INSTANCE = new ZoneOffsetForm();

  private ZoneOffsetForm() {
    super(ZoneOffset.class, "an offset such as +01:00 or Z");
  }

  @Override
  public ZoneOffset parse(String text) {
    IsoScanner scanner = new IsoScanner(text);
    return scanner.end(scanner.offset());
  }

  @Override
  public int printAscii(ZoneOffset value, byte[] bytes, int at) {
    return IsoPrinter.offset(value, bytes, at);
  }
}
