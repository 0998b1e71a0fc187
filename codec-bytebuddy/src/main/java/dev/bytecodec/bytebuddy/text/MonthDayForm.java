package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.MonthDay;

/** A date with a hyphen in place of its year. */
final class MonthDayForm extends AsciiForm<MonthDay> {
  static final TextForm<MonthDay> INSTANCE = new MonthDayForm();

  private static final int LEAP_YEAR = 2000;

  private MonthDayForm() {
    super(MonthDay.class, "a month and day such as --02-29");
  }

  @Override
  public MonthDay parse(String text) {
    IsoScanner scanner = new IsoScanner(text);
    scanner.expect('-');
    int month = scanner.month();
    return scanner.end(MonthDay.of(month, scanner.day(LEAP_YEAR, month)));
  }

  @Override
  public int printAscii(MonthDay value, byte[] bytes, int at) {
    bytes[at] = '-';
    return IsoPrinter.monthDay(value.getMonthValue(), value.getDayOfMonth(), bytes, at + 1);
  }
}
