package dev.bytecodec.tests.adapters;

import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Times as numbers since the epoch, and in patterns. */
class TimeFormatTest {
  @Tuple
  record Units(
      @Epoch(SECONDS) Instant seconds,
      @Epoch(MILLISECONDS) Instant millis,
      @Epoch(MICROSECONDS) Instant micros,
      @Epoch(NANOSECONDS) Instant nanos) {
    static Units of(Instant time) {
      return new Units(time, time, time, time);
    }
  }

  @Test
  void epochTimesAreExactInEveryUnit() {
    Codec<Units> codec = Codecs.get(Units.class);
    assertRoundTrip(codec, "[0,0,0,0]", Units.of(Instant.EPOCH));
    assertRoundTrip(
        codec,
        "[-2.25,-2250,-2250000,-2250000000]",
        Units.of(Instant.parse("1969-12-31T23:59:57.750Z")));
    assertRoundTrip(
        codec,
        "[10.000000001,10000.000001,10000000.001,10000000001]",
        Units.of(Instant.ofEpochSecond(10, 1)));
    for (Instant time : List.of(Instant.MIN, Instant.MAX, Instant.ofEpochSecond(0, -1))) {
      assertThat(codec.decode(codec.encode(Units.of(time)))).isEqualTo(Units.of(time));
    }
  }

  @Test
  void whatNoInstantHoldsIsRefused() {
    for (String number : List.of("0.0000000001", "31556889864403200", "1e9999", "-1e19")) {
      assertRefused(Codecs.get(Units.class), "[" + number + "]", INVALID_VALUE, "$[0]");
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // It is compared by content.
  record Within(
      @Epoch(MILLISECONDS) Optional<Duration> pause,
      @Epoch(SECONDS) Map<String, List<Instant>> seen,
      @TimePattern("yyyyMMdd") LocalDate[] days,
      Map<@TimePattern("MM/yyyy") YearMonth, Integer> months) {}

  @Test
  void formatsReachThroughContainers() {
    assertRoundTrip(
        Codecs.get(Within.class),
        json("{'pause':-0.5,'seen':{'a':[0]},'days':['20240229'],'months':{'02/2024':1}}"),
        new Within(
            Optional.of(Duration.ofNanos(-500_000)),
            Map.of("a", List.of(Instant.EPOCH)),
            new LocalDate[] {LocalDate.of(2024, 2, 29)},
            Map.of(YearMonth.of(2024, 2), 1)));
  }

  @Transparent
  record Day(@TimePattern(value = "d MMMM yyyy", locale = "fr") LocalDate date) {}

  @Transparent
  record InParis(@TimePattern(value = "dd/MM/yyyy HH:mm", zone = "Europe/Paris") Instant time) {}

  @Test
  void patternsAreStrictAndHaveAZoneAndALanguage() {
    assertRoundTrip(
        Codecs.get(Day.class), json("'29 février 2024'"), new Day(LocalDate.of(2024, 2, 29)));
    assertRefused(Codecs.get(Day.class), json("'30 février 2024'"), INVALID_VALUE, "$");
    assertRoundTrip(
        Codecs.get(InParis.class),
        json("'01/07/2024 02:00'"),
        new InParis(Instant.parse("2024-07-01T00:00:00Z")));
  }

  @Test
  void aTimeThatTheClocksSkippedIsRefused() {
    assertRefused(Codecs.get(InParis.class), json("'31/03/2024 02:30'"), INVALID_VALUE, "$");
  }

  @Transparent
  record Offset(@TimePattern("yyyy-MM-dd HH:mmxx") OffsetDateTime time) {}

  @Transparent
  record MaybeOffset(
      @TimePattern(value = "yyyy-MM-dd HH:mm[xx]", zone = "UTC") OffsetDateTime time) {}

  @Test
  void anOffsetInThePatternIsKept() {
    OffsetDateTime time = OffsetDateTime.parse("2024-02-29T23:30+05:45");
    assertRoundTrip(Codecs.get(Offset.class), json("'2024-02-29 23:30+0545'"), new Offset(time));
    assertRoundTrip(
        Codecs.get(MaybeOffset.class), json("'2024-02-29 23:30+0545'"), new MaybeOffset(time));
  }

  record Wrong(
      @Epoch(DAYS) Instant unit,
      @Epoch(SECONDS) LocalDate type,
      @TimePattern("yyyy-MM-dd HH:mm") Instant noZone,
      @TimePattern("HH:mm") LocalDate noDate,
      @TimePattern("{") LocalDate malformed,
      @TimePattern("yyyy") String noTime) {}

  @Test
  void formatsThatCannotWorkAreAllRefused() {
    assertThat(reasonsAgainst(Wrong.class))
        .extracting(reason -> reason.substring(0, reason.indexOf(':')))
        .containsExactly(
            "Wrong.unit",
            "Wrong.type",
            "Wrong.noZone",
            "Wrong.noDate",
            "Wrong.malformed",
            "Wrong.noTime");
  }

  @Transparent
  record LongestFirst(@TimePattern("yyyy-MM-dd HH:mm:ss[.SSSSSS][.SSS]X") Instant at) {}

  @Transparent
  record ShortestFirst(@TimePattern("yyyy-MM-dd HH:mm:ss[.SSS][.SSSSSS][XXX][X]") Instant at) {}

  @Transparent
  record EitherDate(@TimePattern("[yyyy-MM-dd][dd/MM/yyyy]") LocalDate day) {}

  @Transparent
  record MaybeSeconds(@TimePattern("[HH:mm][HH:mm:ss]") LocalTime time) {}

  @Transparent
  record Nested(@TimePattern("yyyy-MM-dd[ HH:mm[:ss]]") LocalDateTime time) {}

  @Test
  void ofSectionsThatWriteTheSameFieldOneIsWritten() {
    Instant micros = Instant.parse("2024-03-05T10:16:00.423627Z");
    Instant millis = micros.minusNanos(627_000);
    assertRoundTrip(
        Codecs.get(LongestFirst.class),
        json("'2024-03-05 10:16:00.423627Z'"),
        new LongestFirst(micros));
    Codec<ShortestFirst> shortest = Codecs.get(ShortestFirst.class);
    assertRoundTrip(shortest, json("'2024-03-05 10:16:00.423627Z'"), new ShortestFirst(micros));
    assertRoundTrip(shortest, json("'2024-03-05 10:16:00.423Z'"), new ShortestFirst(millis));
    assertThat(shortest.encodeToString(new ShortestFirst(micros.plusNanos(1))))
        .isEqualTo(json("'2024-03-05 10:16:00.423627Z'"));

    EitherDate day = new EitherDate(LocalDate.of(2024, 2, 29));
    assertRoundTrip(Codecs.get(EitherDate.class), json("'2024-02-29'"), day);
    assertThat(Codecs.get(EitherDate.class).decode(json("'29/02/2024'"))).isEqualTo(day);

    Codec<MaybeSeconds> time = Codecs.get(MaybeSeconds.class);
    assertRoundTrip(time, json("'10:16'"), new MaybeSeconds(LocalTime.of(10, 16)));
    assertRoundTrip(time, json("'10:16:30'"), new MaybeSeconds(LocalTime.of(10, 16, 30)));
    assertRoundTrip(
        Codecs.get(Nested.class),
        json("'2024-02-29 00:00:00'"),
        new Nested(day.day().atStartOfDay()));
  }

  @Test
  void aTimeThatWasStoredWithEverySectionIsRead() {
    Codec<ShortestFirst> codec = Codecs.get(ShortestFirst.class);
    assertThat(codec.decode(json("'2024-03-05 10:16:00.423.423627ZZ'")).at())
        .isEqualTo("2024-03-05T10:16:00.423627Z");
    assertRefused(codec, json("'2024-03-05 10:16:00.999.423627ZZ'"), INVALID_VALUE, "$");
  }

  record Risky(
      @TimePattern("d MMMMM yyyy") Optional<LocalDate> initial,
      @TimePattern("yyyy-MM-dd HH:mm z") Optional<ZonedDateTime> named) {}

  @Test
  void whatWouldBeReadAsAnotherTimeIsNotWritten() {
    Codec<Risky> codec = Codecs.get(Risky.class);
    // January, June and July are all J, so at most one of them is read back.
    assertThat(List.of(1, 6, 7))
        .filteredOn(
            month ->
                isWritten(
                    codec, new Risky(Optional.of(LocalDate.of(2024, month, 1)), Optional.empty())))
        .hasSize(1);
    // These are all CST.
    assertThat(List.of("America/Chicago", "Asia/Shanghai", "America/Havana"))
        .filteredOn(
            zone ->
                isWritten(
                    codec,
                    new Risky(
                        Optional.empty(),
                        Optional.of(ZonedDateTime.of(2024, 1, 1, 0, 0, 0, 0, ZoneId.of(zone))))))
        .hasSize(1);
  }

  private static boolean isWritten(Codec<Risky> codec, Risky value) {
    try {
      codec.encode(value);
      return true;
    } catch (EncodeException refused) {
      return false;
    }
  }
}
