package dev.bytecodec.bytebuddy.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.spi.TextForm;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeFormsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Instant | 2024-02-29t23:30:00.5z | 2024-02-29T23:30:00.500Z
          Instant | 2024-02-29T23:30:00+0545 | 2024-02-29T17:45:00Z
          Instant | 2016-12-31T23:59:60.25Z | 2016-12-31T23:59:59.250Z
          Instant | 2024-02-29T24:00:00Z | 2024-03-01T00:00:00Z
          LocalDate | -0001-01-01 | -0001-01-01
          LocalDate | +10000-01-01 | +10000-01-01
          LocalTime | 10:15 | 10:15:00
          LocalTime | 10:15:00.0001 | 10:15:00.000100
          LocalTime | 10:15:00.123456789000 | 10:15:00.123456789
          LocalDateTime | 2024-02-29t10:15 | 2024-02-29T10:15:00
          OffsetTime | 10:15-00:00 | 10:15:00Z
          OffsetDateTime | 2024-02-29T23:30:00+0545 | 2024-02-29T23:30:00+05:45
          OffsetDateTime | 2024-02-29T23:30-05 | 2024-02-29T23:30:00-05:00
          ZonedDateTime | 2024-02-29T23:30+05 | 2024-02-29T23:30:00+05:00
          ZonedDateTime | 2024-02-29T23:30Z[UTC] | 2024-02-29T23:30:00Z[UTC]
          ZonedDateTime | 2024-07-01T10:00Z[Europe/Paris] | 2024-07-01T12:00:00+02:00[Europe/Paris]
          ZonedDateTime | 2023-10-29T02:30+01[Europe/Paris] | 2023-10-29T02:30:00+01:00[Europe/Paris]
          ZonedDateTime | 2023-10-29T02:30+02[Europe/Paris] | 2023-10-29T02:30:00+02:00[Europe/Paris]
          Duration | P1DT0.500000000000S | PT24H0.5S
          Period | P1Y2W | P1Y14D
          Year | 0005 | 0005
          YearMonth | +12345-02 | +12345-02
          MonthDay | --02-29 | --02-29
          ZoneOffset | -000001 | -00:00:01
          ZoneId | +0545 | +05:45
          """)
  void accepted(String name, String text, String printed) {
    TextForm<?> form = Samples.form(name);
    assertThat(Samples.print(form, form.parse(text))).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Instant | 2024-02-29T10:15:30 | an offset such as Z or +01:00 is missing at index 19
          Instant | 2024-02-29 10:15:30Z | '''T'' is missing at index 10'
          Instant | 2024-02-29T10:15:60Z | the second must be from 0 to 59
          Instant | 2024-02-29T24:00:01Z | the hour must be from 0 to 23
          Instant | 2024-02-29T25:00:00Z | the hour must be from 0 to 23
          Instant | 2024-02-29T10:15:30.1234567891Z | it is more precise than a nanosecond
          LocalDate | 2024-02-30 | that month has no such day
          LocalDate | 1900-02-29 | that month has no such day
          LocalDate | 2024-13-01 | the month must be from 1 to 12
          LocalDate | 2024-2-01 | a digit is missing at index 6
          LocalDate | 20240-02-01 | the year needs four digits, or a sign and more than four
          LocalDate | +2024-02-01 | the year needs four digits, or a sign and more than four
          LocalDate | ２０２４-02-01 | the year needs four digits, or a sign and more than four
          LocalDate | -0000-02-01 | there is no such year
          LocalDate | +1000000000-01-01 | there is no such year
          LocalDate | +18446744073709553640-01-01 | there is no such year
          LocalTime | 23:59:60 | the second must be from 0 to 59
          LocalTime | 24:00 | the hour must be from 0 to 23
          LocalTime | 10:15:30. | a digit is missing at index 9
          LocalDateTime | 2024-02-29T10:15:30Z | there is extra text at index 19
          OffsetTime | 10:15+18:01 | the offset is more than 18 hours
          OffsetTime | 10:15+0545:30 | there is extra text at index 10
          ZonedDateTime | 2024-02-29T10:15Z[Mars/Base] | there is no such time zone
          Duration | PT0.0000000001S | it is more precise than a nanosecond
          Duration | P1M | it must fit PnDTnHnMn.nS and 64 bits of seconds
          Period | P999999999W | it must fit PnYnMnWnD with whole numbers of 32 bits
          MonthDay | --04-31 | that month has no such day
          """)
  void refused(String name, String text, String reason) {
    assertThatThrownBy(() -> Samples.form(name).parse(text))
        .isInstanceOf(DateTimeException.class)
        .hasMessage(reason);
  }

  static Stream<Object> extremes() {
    return Stream.of(
        Instant.MIN,
        Instant.MAX,
        LocalDate.MIN,
        LocalDate.MAX,
        LocalTime.MIN,
        LocalTime.MAX,
        LocalDateTime.MIN,
        LocalDateTime.MAX,
        OffsetTime.MIN,
        OffsetTime.MAX,
        OffsetDateTime.MIN,
        OffsetDateTime.MAX,
        OffsetDateTime.MAX.toZonedDateTime(),
        LocalDateTime.MIN.atZone(ZoneId.of("Europe/Paris")),
        LocalDateTime.MAX.atZone(ZoneId.of("America/New_York")),
        LocalDateTime.MAX.atZone(ZoneId.of("UTC+01:02:03")),
        Duration.ofSeconds(Long.MIN_VALUE),
        Duration.ofSeconds(Long.MIN_VALUE, 1),
        Duration.ofSeconds(Long.MAX_VALUE, 999_999_999),
        Duration.ofNanos(-1),
        Period.of(Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE),
        Period.ZERO,
        Year.of(Year.MIN_VALUE),
        Year.of(Year.MAX_VALUE),
        Year.of(0),
        YearMonth.from(LocalDate.MIN),
        YearMonth.from(LocalDate.MAX),
        ZoneOffset.MIN,
        ZoneOffset.MAX);
  }

  @ParameterizedTest
  @MethodSource("extremes")
  void extremesReadBack(Object value) {
    TextForm<?> form = TextForms.forValue(value.getClass());
    assertThat(form.parse(Samples.print(form, value))).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Instant",
        "LocalDate",
        "LocalTime",
        "LocalDateTime",
        "OffsetTime",
        "OffsetDateTime",
        "ZonedDateTime",
        "MonthDay",
        "ZoneOffset"
      })
  void theTextIsThatOfJavaTimeButForZeroSeconds(String name) {
    Samples samples = new Samples(new SplittableRandom(6));
    TextForm<?> form = Samples.form(name);
    for (int i = 0; i < 3_000; i++) {
      Object value = samples.next(name);
      String text = value.toString();
      assertThat(form.parse(text)).isEqualTo(value);
      assertThat(Samples.print(form, value))
          .isEqualTo(text.replaceFirst("(^|T)(\\d\\d:\\d\\d)(?!:)", "$1$2:00"));
    }
  }

  @Test
  void theCalendarMatchesJavaTimeOverAWholeCycle() {
    for (LocalDate day = LocalDate.of(-200, 1, 1); day.getYear() < 200; day = day.plusDays(1)) {
      long date = Gregorian.ofEpochDay(day.toEpochDay());
      assertThat(Gregorian.toLocalDate(date)).isEqualTo(day);
      assertThat(Gregorian.toEpochSecond(date)).isEqualTo(day.toEpochDay() * 86_400);
      assertThat(Gregorian.isDate(day.getYear(), day.getMonthValue(), day.getDayOfMonth() + 1))
          .isEqualTo(day.getDayOfMonth() < day.lengthOfMonth());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -2.25 | 1969-12-31T23:59:57.750Z
          1.7e9 | 2023-11-14T22:13:20Z
          -1e-9 | 1969-12-31T23:59:59.999999999Z
          1.500000000000 | 1970-01-01T00:00:01.500Z
          0e-999999999 | 1970-01-01T00:00:00Z
          -62167219200 | 0000-01-01T00:00:00Z
          253402300799.999999999 | 9999-12-31T23:59:59.999999999Z
          """)
  void numbersAreEpochSeconds(BigDecimal number, Instant expected) {
    assertThat(InstantForm.INSTANCE.fromNumber(number)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1700000000000 | looks like milliseconds
          253402300800 | looks like milliseconds
          -62167219200.000000001 | looks like milliseconds
          1e999999999 | looks like milliseconds
          1.0000000001 | more precise than a nanosecond
          9e-10 | more precise than a nanosecond
          1e-999999999 | more precise than a nanosecond
          """)
  void numbersAreExactOrRefused(BigDecimal number, String reason) {
    assertThatThrownBy(() -> InstantForm.INSTANCE.fromNumber(number)).hasMessageEndingWith(reason);
  }
}
