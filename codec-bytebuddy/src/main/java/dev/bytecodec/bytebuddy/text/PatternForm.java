package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A date or time in a pattern of the user's. */
public final class PatternForm<T> extends TextForm<T> {
  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.of(2001, 11, 12, 13, 14, 15, 0, ZoneId.of("UTC"));

  private final DateTimeFormatter formatter;
  private final @Nullable ZoneId zone;
  private final boolean writesZone;

  private PatternForm(
      Class<T> type, String pattern, DateTimeFormatter formatter, @Nullable ZoneId zone) {
    super(type, "a time in the pattern " + pattern);
    this.formatter = formatter;
    this.zone = zone;
    this.writesZone = hasZone(formatter.parse(formatter.format(SAMPLE)));
  }

  /**
   * Returns the form of a type in a pattern.
   *
   * @throws RuntimeException with the reason, if the pattern cannot write the type and read it back
   */
  public static <T> PatternForm<T> of(
      Class<T> type, String pattern, String zoneId, String language) {
    ZoneId zone = zoneId.isEmpty() ? null : ZoneId.of(zoneId);
    DateTimeFormatter formatter =
        DateTimeFormatter.ofPattern(withSignedYears(pattern), Locale.forLanguageTag(language))
            .withResolverStyle(ResolverStyle.STRICT);
    PatternForm<T> form = new PatternForm<>(type, pattern, formatter, zone);
    form.parse(form.print(form.from(SAMPLE)));
    return form;
  }

  /**
   * People write {@code yyyy} for the year, but strictly it is the year of an era, which the
   * pattern then lacks.
   */
  private static String withSignedYears(String pattern) {
    StringBuilder changed = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      quoted ^= c == '\'';
      if (c == 'G' && !quoted) {
        return pattern;
      }
      changed.append(c == 'y' && !quoted ? 'u' : c);
    }
    return changed.toString();
  }

  @Override
  public T parse(String text) {
    TemporalAccessor parsed = formatter.parse(text);
    if (zone == null || hasZone(parsed) || !isAnchored()) {
      return from(parsed);
    }
    LocalDateTime local = LocalDateTime.from(parsed);
    if (zone.getRules().getValidOffsets(local).isEmpty()) {
      throw new DateTimeException("the clocks skip that time in " + zone);
    }
    return from(local.atZone(zone));
  }

  private static boolean hasZone(TemporalAccessor parsed) {
    return parsed.query(TemporalQueries.zone()) != null;
  }

  @Override
  public String print(T value) {
    TemporalAccessor time = (TemporalAccessor) value;
    if (time instanceof Instant || (isAnchored() && zone != null && !writesZone)) {
      time = Instant.from(time).atZone(zone != null ? zone : ZoneOffset.UTC);
    }
    return formatter.format(time);
  }

  /** Returns whether the values are points on the time line. */
  private boolean isAnchored() {
    return type() == Instant.class
        || type() == OffsetDateTime.class
        || type() == ZonedDateTime.class;
  }

  private T from(TemporalAccessor time) {
    return type()
        .cast(
            switch (type().getName()) {
              case "java.time.Instant" -> Instant.from(time);
              case "java.time.LocalDate" -> LocalDate.from(time);
              case "java.time.LocalTime" -> LocalTime.from(time);
              case "java.time.LocalDateTime" -> LocalDateTime.from(time);
              case "java.time.OffsetTime" -> OffsetTime.from(time);
              case "java.time.OffsetDateTime" -> OffsetDateTime.from(time);
              case "java.time.ZonedDateTime" -> ZonedDateTime.from(time);
              case "java.time.Year" -> Year.from(time);
              case "java.time.YearMonth" -> YearMonth.from(time);
              case "java.time.MonthDay" -> MonthDay.from(time);
              default -> throw new IllegalArgumentException("it is not a date or time");
            });
  }
}
