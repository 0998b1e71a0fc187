package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.YearMonth;

/** A date without its day. */
final class YearMonthForm extends AsciiForm<YearMonth> {
  static final TextForm<YearMonth> INSTANCE = new YearMonthForm();

  private YearMonthForm() {
    super(YearMonth.class, "a year and month such as 2024-02");
  }

  @Override
  public YearMonth parse(String text) {
    IsoScanner scanner = new IsoScanner(text);
    return scanner.end(YearMonth.of(scanner.year(), scanner.month()));
  }

  @Override
  public int printAscii(YearMonth value, byte[] bytes, int at) {
    at = IsoPrinter.year(value.getYear(), bytes, at);
    return IsoPrinter.monthDay(value.getMonthValue(), 1, bytes, at) - "-01".length();
  }
}
