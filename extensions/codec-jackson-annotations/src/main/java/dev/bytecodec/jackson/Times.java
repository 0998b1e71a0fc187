package dev.bytecodec.jackson;

import dev.bytecodec.spi.Adapter;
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
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The types of {@code java.time} under a {@code JsonFormat}. */
final class Times {
  private static final Map<Class<?>, TemporalQuery<?>> QUERIES =
      Map.of(
          Instant.class, Instant::from,
          LocalDate.class, LocalDate::from,
          LocalDateTime.class, LocalDateTime::from,
          LocalTime.class, LocalTime::from,
          MonthDay.class, MonthDay::from,
          OffsetDateTime.class, OffsetDateTime::from,
          OffsetTime.class, OffsetTime::from,
          Year.class, Year::from,
          YearMonth.class, YearMonth::from,
          ZonedDateTime.class, ZonedDateTime::from);

  private Times() {}

  static boolean isTime(Class<?> type) {
    return type.getPackageName().equals("java.time") && !type.isEnum();
  }

  /** Returns the adapter for a format's pattern, or null if it has none. */
  static <T> @Nullable Adapter<T> adapter(Class<T> type, Mark format) {
    TemporalQuery<?> query = QUERIES.get(type);
    if (format.text("pattern").isEmpty()) {
      boolean shifts = type == OffsetDateTime.class || type == ZonedDateTime.class;
      if (shifts && zone(format) != null) {
        throw new IllegalArgumentException(format.spell("timezone") + " needs a pattern");
      }
      return type == Year.class && format.text("shape").equals("STRING")
          ? Adapter.via(String.class, text -> type.cast(Year.parse(text)), Object::toString)
          : null;
    }
    if (query == null) {
      throw Formats.unsupported(format, "pattern", type);
    }
    DateTimeFormatter formatter = formatter(format, type);
    return Adapter.via(
        String.class,
        text -> type.cast(formatter.parse(text, query)),
        time -> formatter.format((TemporalAccessor) time));
  }

  private static DateTimeFormatter formatter(Mark format, Class<?> type) {
    DateTimeFormatter formatter;
    try {
      formatter = DateTimeFormatter.ofPattern(format.text("pattern"), locale(format));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          format.spell("pattern") + " is no pattern: " + e.getMessage(), e);
    }
    if (format.text("lenient").equals("FALSE")) {
      formatter = formatter.withResolverStyle(ResolverStyle.STRICT);
    }
    ZoneId zone = zone(format);
    return zone == null && type == Instant.class
        ? formatter.withZone(ZoneOffset.UTC)
        : formatter.withZone(zone);
  }

  /** Returns the zone that a format names, if it names one. */
  static @Nullable ZoneId zone(Mark format) {
    if (!format.givenAttributes().contains("timezone")) {
      return null;
    }
    String id = format.text("timezone");
    TimeZone zone = TimeZone.getTimeZone(id);
    // It is GMT for any name that it does not know, such as "UTC+8".
    if (zone.getID().equals("GMT") && !id.equals("GMT") && !id.equals("Z") && !id.isEmpty()) {
      throw new IllegalArgumentException(format.spell("timezone") + " names no time zone");
    }
    return zone.toZoneId();
  }

  static Locale locale(Mark format) {
    return format.givenAttributes().contains("locale") && !format.text("locale").isEmpty()
        ? Locale.forLanguageTag(format.text("locale").replace('_', '-'))
        : Locale.getDefault();
  }
}
