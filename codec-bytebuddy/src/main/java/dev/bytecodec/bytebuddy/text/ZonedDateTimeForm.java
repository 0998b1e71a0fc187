package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/**
 * A date and time with an offset and, in brackets, any region. Where the two disagree, as they do
 * once the rules of a region have changed, the instant is kept and the local time moves.
 */
final class ZonedDateTimeForm extends TextForm<ZonedDateTime> {
  static final TextForm<ZonedDateTime> INSTANCE = new ZonedDateTimeForm();

  private ZonedDateTimeForm() {
    super(ZonedDateTime.class, "a date and time such as 2024-02-29T10:15:30+01:00[Europe/Paris]");
  }

  @Override
  public ZonedDateTime parse(String text) {
    IsoScanner scanner = new IsoScanner(text);
    LocalDateTime local = scanner.dateTime();
    ZoneOffset offset = scanner.offset();
    String region = scanner.bracketed();
    ZoneId zone = region == null ? offset : ZoneIdForm.INSTANCE.parse(region);
    return scanner.end(ZonedDateTime.ofInstant(local, offset, zone));
  }

  @Override
  public String print(ZonedDateTime value) {
    String text = OffsetDateTimeForm.INSTANCE.print(value.toOffsetDateTime());
    return value.getZone() instanceof ZoneOffset
        ? text
        : text + '[' + value.getZone().getId() + ']';
  }
}
