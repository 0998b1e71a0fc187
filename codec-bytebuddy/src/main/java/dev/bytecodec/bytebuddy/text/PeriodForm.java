package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.DateTimeException;
import java.time.Period;

/** An ISO 8601 period in years, months, weeks and days. */
final class PeriodForm extends TextForm<Period> {
  static final TextForm<Period> INSTANCE = new PeriodForm();

  private PeriodForm() {
    super(Period.class, "a period such as P1Y2M3D");
  }

  @Override
  public Period parse(String text) {
    try {
      return Period.parse(text);
    } catch (DateTimeException | ArithmeticException e) {
      throw new DateTimeException("it must fit PnYnMnWnD with whole numbers of 32 bits", e);
    }
  }

  @Override
  public String print(Period value) {
    return value.toString();
  }
}
