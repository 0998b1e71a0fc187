package dev.bytecodec.validation;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** The rules that compare a time with the present, at the precision of its own type. */
final class TimeRules {
  private TimeRules() {}

  /**
   * Returns the rule that a value's order against the present, negative for the past, passes a
   * test.
   */
  static Rule of(Subject subject, Supplier<Clock> clock, IntPredicate allowed, String message) {
    subject.require(
        subject.is(
            Instant.class,
            OffsetDateTime.class,
            ZonedDateTime.class,
            ChronoLocalDate.class,
            LocalDateTime.class,
            LocalTime.class,
            OffsetTime.class,
            Year.class,
            YearMonth.class,
            MonthDay.class,
            Date.class,
            Calendar.class),
        "dates and times");
    return new Rule(
        value -> allowed.test(compareWithPresent(value, clock.get())), message, Map.of());
  }

  @SuppressWarnings(
      "JavaUtilDate") // The specification lists it, and java.sql.Date has no toInstant.
  private static int compareWithPresent(Object value, Clock clock) {
    if (value instanceof ChronoLocalDate date) {
      return Long.compare(date.toEpochDay(), LocalDate.now(clock).toEpochDay());
    }
    if (value instanceof LocalDateTime dateTime) {
      return dateTime.compareTo(LocalDateTime.now(clock));
    }
    if (value instanceof LocalTime time) {
      return time.compareTo(LocalTime.now(clock));
    }
    if (value instanceof OffsetTime time) {
      OffsetTime now = OffsetTime.now(clock);
      return time.isEqual(now) ? 0 : time.compareTo(now);
    }
    if (value instanceof Year year) {
      return year.compareTo(Year.now(clock));
    }
    if (value instanceof YearMonth month) {
      return month.compareTo(YearMonth.now(clock));
    }
    if (value instanceof MonthDay day) {
      return day.compareTo(MonthDay.now(clock));
    }
    if (value instanceof Date date) {
      return Long.compare(date.getTime(), clock.millis());
    }
    if (value instanceof Calendar calendar) {
      return Long.compare(calendar.getTimeInMillis(), clock.millis());
    }
    return Instant.from((TemporalAccessor) value).compareTo(clock.instant());
  }
}
