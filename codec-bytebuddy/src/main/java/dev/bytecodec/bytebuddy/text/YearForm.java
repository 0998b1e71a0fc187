package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.math.BigDecimal;
import java.time.Year;

/** A year, spelled as it is in a date. */
final class YearForm extends AsciiForm<Year> {
  static final TextForm<Year> INSTANCE = new YearForm();

  private YearForm() {
    super(Year.class, "a year such as 2024");
  }

  @Override
  public Year parse(String text) {
    IsoScanner scanner = new IsoScanner(text);
    return scanner.end(Year.of(scanner.year()));
  }

  @Override
  public int printAscii(Year value, byte[] bytes, int at) {
    return IsoPrinter.year(value.getValue(), bytes, at);
  }

  @Override
  public boolean acceptsNumbers() {
    return true;
  }

  @Override
  public Year fromNumber(BigDecimal number) {
    return Year.of(number.intValueExact());
  }
}
