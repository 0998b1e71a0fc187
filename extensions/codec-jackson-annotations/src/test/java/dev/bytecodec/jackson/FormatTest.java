package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.bothRefuse;
import static dev.bytecodec.jackson.Peer.readsAlike;
import static dev.bytecodec.jackson.Peer.writesAlike;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.annotation.OptBoolean;
import java.math.BigDecimal;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Times in their own forms and in patterns, and numbers as strings. */
@SuppressWarnings("JavaUtilDate") // Models have them.
class FormatTest {
  private static final OffsetDateTime TIME = OffsetDateTime.parse("2024-02-29T23:30:15.123+05:45");
  private static final Date DATE = Date.from(TIME.toInstant());

  @SuppressWarnings("ArrayRecordComponent") // Models have them.
  record Plain(
      Instant instant,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      LocalDateTime local,
      LocalDate day,
      LocalTime time,
      Year year,
      YearMonth month,
      Duration duration,
      Period period,
      ZoneId zone,
      Date date,
      DayOfWeek weekday,
      byte[] bytes,
      URI uri) {}

  @Test
  void withoutAFormat() {
    writesAlike(
        new Plain(
            TIME.toInstant(),
            TIME,
            TIME.atZoneSameInstant(ZoneId.of("Europe/Paris")),
            TIME.toLocalDateTime(),
            TIME.toLocalDate(),
            LocalTime.NOON,
            Year.of(2024),
            YearMonth.of(2024, 2),
            Duration.ofMinutes(90),
            Period.ofDays(2),
            ZoneId.of("Europe/Paris"),
            DATE,
            DayOfWeek.MONDAY,
            new byte[] {1, 2},
            URI.create("a/b")));
    readsAlike(
        Plain.class,
        "{'date':1500}",
        "{'date':'2024-02-29'}",
        "{'date':'2024-02-29T10:15:00+0100'}",
        "{'date':'2024-02-29T10:15:00.5Z'}",
        "{'date':'2024-02-29T10:15:00'}",
        "{'instant':1.5}",
        "{'year':'2024'}");
  }

  @SuppressWarnings("ArrayRecordComponent") // Models have them.
  record Others(
      Month month,
      java.time.temporal.ChronoUnit unit,
      char[] letters,
      Map<Month, Integer> byMonth) {}

  @Test
  void otherTypesOfTheJdk() {
    writesAlike(
        new Others(
            Month.MARCH,
            java.time.temporal.ChronoUnit.DAYS,
            new char[] {'a', 'b'},
            Map.of(Month.MAY, 1)));
  }

  record Patterns(
      @JsonFormat(shape = Shape.STRING, pattern = "dd/MM/yyyy") LocalDate day,
      @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss", timezone = "GMT+8") LocalDateTime local,
      @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", timezone = "UTC") Instant utc,
      @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "America/New_York") Instant zoned,
      @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ssXXX") OffsetDateTime offset,
      @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ssZ", timezone = "Asia/Tokyo")
          OffsetDateTime shifted,
      @JsonFormat(pattern = "yyyy-MM-dd HH:mm VV") ZonedDateTime region,
      @JsonFormat(pattern = "d MMMM yyyy", locale = "fr") List<LocalDate> french,
      @JsonFormat(pattern = "HH:mm") Optional<LocalTime> time,
      @JsonFormat(pattern = "uuuu-MM-dd", lenient = OptBoolean.FALSE) LocalDate strict,
      @JsonFormat(shape = Shape.STRING) Instant iso) {}

  @Test
  void patterns() {
    writesAlike(
        new Patterns(
            TIME.toLocalDate(),
            TIME.toLocalDateTime(),
            TIME.toInstant(),
            TIME.toInstant(),
            TIME,
            TIME,
            TIME.atZoneSameInstant(ZoneId.of("Europe/Paris")),
            List.of(TIME.toLocalDate()),
            Optional.of(LocalTime.NOON),
            TIME.toLocalDate(),
            TIME.toInstant()));
    readsAlike(Patterns.class, "{'day':'30/02/2024'}", "{'day':null,'french':[null]}");
    bothRefuse(Patterns.class, "{'strict':'2024-02-30'}", "{'day':'2024-02-29'}");
  }

  record Dates(
      @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss", timezone = "GMT+8") Date shifted,
      @JsonFormat(pattern = "yyyy-MM-dd") Date day,
      @JsonFormat(shape = Shape.NUMBER) Date millis,
      @JsonFormat(timezone = "Europe/Paris") Date iso,
      @JsonFormat(pattern = "yyyy-MM-dd", lenient = OptBoolean.FALSE) Map<String, Date> strict) {}

  @Test
  void dates() {
    writesAlike(new Dates(DATE, DATE, DATE, DATE, Map.of("a", DATE)));
    readsAlike(Dates.class, "{'day':'2024-02-30','shifted':1500}");
    bothRefuse(Dates.class, "{'strict':{'a':'2024-02-30'}}", "{'day':'today'}");
  }

  record Quoted(
      @JsonFormat(shape = Shape.STRING) long id,
      @JsonFormat(shape = Shape.STRING) BigDecimal price,
      @JsonFormat(shape = Shape.STRING) List<Integer> sizes,
      @JsonFormat(shape = Shape.STRING) boolean flag,
      @JsonFormat(shape = Shape.STRING) DayOfWeek day) {}

  @Test
  void numbersAsStrings() {
    writesAlike(
        new Quoted(Long.MAX_VALUE, new BigDecimal("1.10"), List.of(1), true, DayOfWeek.MONDAY));
    readsAlike(Quoted.class, "{'id':5,'price':1.5,'flag':false}", "{'id':null}");
    bothRefuse(Quoted.class, "{'id':'five'}", "{'flag':'yes'}");
  }
}
