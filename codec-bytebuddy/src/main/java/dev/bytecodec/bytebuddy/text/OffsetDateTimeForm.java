package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A date and time that keeps its offset. */
final class OffsetDateTimeForm extends AsciiForm<OffsetDateTime> {
  static final TextForm<OffsetDateTime> INSTANCE = new OffsetDateTimeForm();

  private OffsetDateTimeForm() {
    super(OffsetDateTime.class, "a date and time such as 2024-02-29T10:15:30+01:00");
  }

  @Override
  public OffsetDateTime parse(String text) {
    IsoScanner scanner = new IsoScanner(text);
    return scanner.end(OffsetDateTime.of(scanner.dateTime(), scanner.offset()));
  }

  @Override
  public @Nullable OffsetDateTime parseAscii(byte[] bytes, int from, int to) {
    int split = IsoShortcuts.offsetStart(bytes, from, to);
    LocalDateTime local = IsoShortcuts.dateTime(bytes, from, split);
    if (local == null) {
      return null;
    }
    ZoneOffset offset = IsoShortcuts.offset(bytes, split, to);
    return offset == null ? null : OffsetDateTime.of(local, offset);
  }

  @Override
  public int printAscii(OffsetDateTime value, byte[] bytes, int at) {
    at = IsoPrinter.dateTime(value.toLocalDateTime(), bytes, at);
    return IsoPrinter.offset(value.getOffset(), bytes, at);
  }
}
