package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.DateTimeException;
import java.time.Duration;

/** An ISO 8601 duration in days, hours, minutes and seconds. */
final class DurationForm extends TextForm<Duration> {
  static final TextForm<Duration> INSTANCE = new DurationForm();

  private DurationForm() {
    super(Duration.class, "a duration such as PT1H30M");
  }

  @Override
  public Duration parse(String text) {
    String trimmed = withoutSurplusDecimals(text);
    try {
      return Duration.parse(trimmed);
    } catch (DateTimeException e) {
      throw new DateTimeException("it must fit PnDTnHnMn.nS and 64 bits of seconds", e);
    }
  }

  @Override
  public String print(Duration value) {
    return value.toString();
  }

  /** Drops zeros after the ninth decimal, which java.time would refuse. */
  private static String withoutSurplusDecimals(String text) {
    int point = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    int surplus = point + 10;
    int unit = text.length() - 1;
    if (point < 0 || surplus >= unit) {
      return text;
    }
    for (int i = surplus; i < unit; i++) {
      char c = text.charAt(i);
      if (c >= '1' && c <= '9') {
        throw new DateTimeException(IsoScanner.TOO_PRECISE);
      } else if (c != '0') {
        return text;
      }
    }
    return text.substring(0, surplus) + text.charAt(unit);
  }
}
