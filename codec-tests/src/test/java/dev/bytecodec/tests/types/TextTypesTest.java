package dev.bytecodec.tests.types;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.tck.internal.GenericType;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Identifiers and times, each as a value and as a key. */
class TextTypesTest {
  private static final String ID = "123e4567-e89b-12d3-a456-426614174000";

  @Test
  void identifiers() {
    assertText(UUID.class, ID, UUID::fromString);
    assertText(URI.class, "https://example.com/a%20b?q=é#top", URI::create);
    assertText(URI.class, "", URI::create);
    assertDecodes(Codecs.get(UUID.class), quote(ID.toUpperCase(Locale.ROOT)), UUID.fromString(ID));
  }

  @Test
  void pointsInTime() {
    assertText(Instant.class, "2024-02-29T23:30:00Z", Instant::parse);
    assertText(Instant.class, "1969-12-31T23:59:59.123456789Z", Instant::parse);
    assertText(Instant.class, Instant.MIN.toString(), Instant::parse);
    assertText(Instant.class, Instant.MAX.toString(), Instant::parse);
    assertText(OffsetDateTime.class, "2024-02-29T23:30:00+05:45", OffsetDateTime::parse);
    assertText(
        ZonedDateTime.class, "2024-10-27T02:30:00+01:00[Europe/Paris]", ZonedDateTime::parse);
    assertText(
        ZonedDateTime.class, "2024-10-27T02:30:00+02:00[Europe/Paris]", ZonedDateTime::parse);
    assertText(ZonedDateTime.class, "2024-10-27T02:30:00Z", ZonedDateTime::parse);
  }

  @Test
  void partsOfTime() {
    assertText(LocalDate.class, "2024-02-29", LocalDate::parse);
    assertText(LocalDate.class, "-0001-01-01", LocalDate::parse);
    assertText(LocalTime.class, "00:00:00", LocalTime::parse);
    assertText(LocalDateTime.class, "2024-02-29T23:30:01.250", LocalDateTime::parse);
    assertText(OffsetTime.class, "23:30:00-03:30", OffsetTime::parse);
    assertText(Year.class, "2024", Year::parse);
    assertText(YearMonth.class, "2024-02", YearMonth::parse);
    assertText(MonthDay.class, "--02-29", MonthDay::parse);
    assertText(DayOfWeek.class, "MONDAY", DayOfWeek::valueOf);
    assertText(Month.class, "MAY", Month::valueOf);
  }

  @Test
  void amountsAndZones() {
    assertText(Duration.class, "PT1H30M", Duration::parse);
    assertText(Duration.class, "PT-0.5S", Duration::parse);
    assertText(Period.class, "P1Y-2M3D", Period::parse);
    assertText(ZoneId.class, "Asia/Kathmandu", ZoneId::of);
    assertText(ZoneId.class, "+05:45", ZoneId::of);
    assertText(ZoneOffset.class, "Z", ZoneOffset::of);
  }

  @ParameterizedTest
  @ValueSource(strings = {"+05:45", "+0545"})
  void anOffsetIsKeptWithOrWithoutItsColon(String offset) {
    OffsetDateTime expected =
        OffsetDateTime.of(2024, 2, 29, 23, 30, 0, 0, ZoneOffset.ofHoursMinutes(5, 45));
    String document = quote("2024-02-29T23:30:00" + offset);
    assertThat(Codecs.get(OffsetDateTime.class).decode(document)).hasToString(expected.toString());
    assertDecodes(Codecs.get(Instant.class), document, expected.toInstant());
  }

  @Test
  void aNumberIsAnInstantInEpochSeconds() {
    Codec<Instant> codec = Codecs.get(Instant.class);
    assertDecodes(codec, "-2.25", Instant.parse("1969-12-31T23:59:57.750Z"));
    assertDecodes(codec, "1709249400.000000001", Instant.ofEpochSecond(1_709_249_400, 1));
    assertThat(assertRefused(codec, "1709249400000", INVALID_VALUE, "$").message())
        .contains("milliseconds");
    assertRefused(codec, "0.0000000001", INVALID_VALUE, "$");
    assertRefused(codec, "true", INVALID_TYPE, "$");
  }

  @ParameterizedTest
  @CsvSource({
    "java.util.UUID,1-1-1-1-1",
    "java.util.UUID,123e4567-e89b-12d3-a456-42661417400g",
    "java.net.URI,a b",
    "java.time.Instant,2024-02-29T23:30:00",
    "java.time.Instant,2024-02-29T23:30:00.0000000001Z",
    "java.time.LocalDate,2023-02-29",
    "java.time.LocalDate,2024-02-29T00:00:00",
    "java.time.LocalTime,25:00:00",
    "java.time.LocalDateTime,2024-02-29T23:30:00Z",
    "java.time.OffsetDateTime,2024-02-29T23:30:00+19:00",
    "java.time.ZonedDateTime,2024-02-29T23:30:00Z[Mars/Olympus]",
    "java.time.Duration,P1Y",
    "java.time.Period,P99999999999D",
    "java.time.YearMonth,2024-13",
    "java.time.MonthDay,--02-30",
    "java.time.ZoneId,Nowhere",
    "java.time.ZoneOffset,Europe/Paris",
    "java.time.Year,''"
  })
  void badTextIsAnInvalidValue(Class<?> type, String text) {
    assertThat(assertRefused(Codecs.get(type), quote(text), INVALID_VALUE, "$").cause())
        .isNotNull();
  }

  private static <T> void assertText(Class<T> type, String text, Function<String, T> parser) {
    T value = parser.apply(text);
    assertRoundTrip(Codecs.get(type), quote(text), value);
    String escaped = text.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining());
    assertDecodes(Codecs.get(type), quote(escaped), value);
    Codec<Map<T, Integer>> keyed = Codecs.get(new GenericType(Map.class, type, Integer.class));
    assertRoundTrip(keyed, "{" + quote(text) + ":1}", Map.of(value, 1));
  }

  private static String quote(String text) {
    return '"' + text + '"';
  }
}
