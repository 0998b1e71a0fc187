package dev.bytecodec.tests.golden;

import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.TimePattern;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The types of {@code java.time}, in their own forms and in those that annotations give them. */
public record Times(
    List<Instant> instants,
    LocalDate date,
    LocalTime time,
    LocalDateTime local,
    OffsetTime offsetTime,
    OffsetDateTime offsetDateTime,
    ZonedDateTime zoned,
    Duration duration,
    Period period,
    Year year,
    YearMonth month,
    MonthDay day,
    ZoneId zone,
    ZoneOffset offset,
    @Epoch(TimeUnit.SECONDS) Instant seconds,
    @Epoch(TimeUnit.MILLISECONDS) Duration millis,
    @TimePattern("dd/MM/uuuu") LocalDate patterned) {

  static Times sample() {
    LocalDate date = LocalDate.of(2024, 2, 29);
    LocalTime time = LocalTime.of(23, 30);
    ZoneOffset offset = ZoneOffset.ofHoursMinutes(5, 45);
    ZoneId zone = ZoneId.of("Europe/Paris");
    return new Times(
        List.of(
            Instant.EPOCH, Instant.ofEpochMilli(1_500), Instant.ofEpochSecond(0, 1), Instant.MAX),
        date,
        time,
        date.atTime(time).plusNanos(120_000_000),
        time.atOffset(offset),
        date.atTime(time).atOffset(offset),
        date.atTime(time).atZone(zone),
        Duration.ofMillis(-90_500),
        Period.of(1, 2, 3),
        Year.of(2024),
        YearMonth.from(date),
        MonthDay.from(date),
        zone,
        ZoneOffset.UTC,
        Instant.ofEpochMilli(-2_250),
        Duration.ofSeconds(2),
        date);
  }
}
