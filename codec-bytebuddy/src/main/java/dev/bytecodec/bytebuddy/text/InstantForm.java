package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** An instant: written in UTC, and read with any offset or as seconds since 1970. */
final class InstantForm extends AsciiForm<Instant> {
  static final TextForm<Instant> INSTANCE = new InstantForm();

  /** The starts of the years 0 and 10000. Any recent time in milliseconds lies outside them. */
  private static final long FIRST_SECOND = -62_167_219_200L;

  private static final long END_SECOND = 253_402_300_800L;

  private static final int NANO_DIGITS = 9;

  private InstantForm() {
    super(Instant.class, "a timestamp such as 2024-02-29T10:15:30Z");
  }

  @Override
  public Instant parse(String text) {
    IsoScanner scanner = new IsoScanner(text);
    return scanner.end(scanner.instant());
  }

  @Override
  public @Nullable Instant parseAscii(byte[] bytes, int from, int to) {
    int split = IsoShortcuts.offsetStart(bytes, from, to);
    long date = IsoShortcuts.dateBeforeTime(bytes, from, split);
    if (date < 0) {
      return null;
    }
    long time = IsoShortcuts.time(bytes, from + IsoShortcuts.TIME_START, split);
    ZoneOffset offset = IsoShortcuts.offset(bytes, split, to);
    if (time < 0 || offset == null) {
      return null;
    }
    long local = Gregorian.toEpochSecond(date) + IsoShortcuts.secondOfDay(time);
    return Instant.ofEpochSecond(local - offset.getTotalSeconds(), IsoShortcuts.nano(time));
  }

  @Override
  public int printAscii(Instant value, byte[] bytes, int at) {
    long seconds = value.getEpochSecond();
    long days = Math.floorDiv(seconds, Gregorian.SECONDS_PER_DAY);
    long date = Gregorian.ofEpochDay(days);
    at = IsoPrinter.year(Gregorian.year(date), bytes, at);
    at = IsoPrinter.monthDay(Gregorian.month(date), Gregorian.day(date), bytes, at);
    bytes[at] = 'T';
    at = IsoPrinter.clock((int) (seconds - days * Gregorian.SECONDS_PER_DAY), bytes, at + 1);
    at = IsoPrinter.fraction(value.getNano(), bytes, at);
    bytes[at] = 'Z';
    return at + 1;
  }

  @Override
  public boolean acceptsNumbers() {
    return true;
  }

  @Override
  public Instant fromNumber(BigDecimal number) {
    if (number.signum() == 0) {
      return Instant.EPOCH;
    }
    // Both ends of the magnitude are checked first, as rescaling costs as much as the exponent.
    if (number.compareTo(BigDecimal.valueOf(FIRST_SECOND)) < 0
        || number.compareTo(BigDecimal.valueOf(END_SECOND)) >= 0) {
      throw new DateTimeException(
          "numbers are read as seconds since 1970, within the years 0000 to 9999, and this looks like milliseconds");
    }
    if ((long) number.scale() - number.precision() >= NANO_DIGITS) {
      throw new DateTimeException(IsoScanner.TOO_PRECISE);
    }
    BigDecimal rounded = number.setScale(NANO_DIGITS, RoundingMode.DOWN);
    if (rounded.compareTo(number) != 0) {
      throw new DateTimeException(IsoScanner.TOO_PRECISE);
    }
    long seconds = rounded.longValue();
    long nanos = rounded.subtract(BigDecimal.valueOf(seconds)).unscaledValue().longValue();
    return Instant.ofEpochSecond(seconds, nanos);
  }
}
