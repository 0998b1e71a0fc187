package dev.bytecodec.avro;

import static dev.bytecodec.avro.Fixtures.AVRO;
import static dev.bytecodec.avro.Fixtures.assertComeBack;
import static dev.bytecodec.avro.Fixtures.assertProblems;
import static dev.bytecodec.avro.Fixtures.assertUnwritable;
import static dev.bytecodec.avro.Fixtures.hex;
import static dev.bytecodec.avro.Fixtures.reading;
import static dev.bytecodec.avro.Fixtures.record;
import static dev.bytecodec.avro.Fixtures.resolve;
import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Result;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.avro.annotation.AvroDecimal;
import dev.bytecodec.avro.annotation.AvroTime;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times, decimals and UUIDs are exact or refused. */
class LogicalTypesTest {
  private static String logical(String base, String name) {
    return "{'type':'" + base + "','logicalType':'" + name + "'}";
  }

  record Plain(Instant a, Optional<LocalDateTime> b, LocalTime c, BigDecimal d) {}

  @Test
  void withoutAnnotationsEveryValueComesBack() {
    assertComeBack(
        AVRO.get(Plain.class),
        new Plain(
            Instant.MIN, Optional.of(LocalDateTime.MAX), LocalTime.MAX, new BigDecimal("1E+9")),
        new Plain(
            Instant.MAX, Optional.of(LocalDateTime.MIN), LocalTime.NOON, new BigDecimal("-0.10")),
        new Plain(Instant.ofEpochSecond(-1, 1), Optional.empty(), LocalTime.MIN, BigDecimal.ZERO));
    assertThat(Avro.schemaOf(Instant.class))
        .isEqualTo(Fixtures.schema("[" + logical("long", "timestamp-nanos") + ",'string']"));
    assertThat(AVRO.get(Instant.class).encode(Instant.ofEpochSecond(0, 1))).isEqualTo(hex("00 02"));
  }

  record Nanos(@AvroTime(NANOSECONDS) Instant at) {}

  record Millis(@AvroTime(MILLISECONDS) List<Instant> at) {}

  record Clock(@AvroTime(MILLISECONDS) LocalTime at) {}

  @Test
  void aStatedUnitHoldsAValueOrRefusesIt() {
    Codec<Nanos> nanos = AVRO.get(Nanos.class);
    Instant first = Instant.EPOCH.plusNanos(Long.MIN_VALUE);
    Instant last = Instant.EPOCH.plusNanos(Long.MAX_VALUE);
    assertComeBack(nanos, new Nanos(first), new Nanos(last));
    for (Instant beyond : List.of(first.minusNanos(1), last.plusNanos(1), Instant.MAX)) {
      assertUnwritable(nanos, new Nanos(beyond), "$.at", "timestamp-nanos does not hold");
    }
    assertUnwritable(
        AVRO.get(Millis.class),
        new Millis(List.of(Instant.EPOCH, Instant.ofEpochSecond(0, 1000))),
        "$.at[1]",
        "finer than that unit");
    assertUnwritable(AVRO.get(LocalDate.class), LocalDate.MAX, "$", "date does not hold");
    assertProblems(AVRO.get(Clock.class), hex("01"), "INVALID_VALUE $.at 0");
  }

  record Price(@AvroDecimal(precision = 4, scale = 2) BigDecimal amount) {}

  @Test
  void aDecimalIsNeitherRoundedNorRescaled() {
    Codec<Price> codec = AVRO.get(Price.class);
    assertThat(codec.encode(new Price(new BigDecimal("-1.29")))).isEqualTo(hex("04 ff7f"));
    assertComeBack(codec, new Price(new BigDecimal("99.99")), new Price(new BigDecimal("0.00")));
    assertUnwritable(codec, new Price(new BigDecimal("1.005")), "$.amount", "the scale is 3");
    assertUnwritable(codec, new Price(new BigDecimal("1.5")), "$.amount", "setScale");
    assertUnwritable(codec, new Price(new BigDecimal("100.00")), "$.amount", "5 digits");
  }

  @Test
  void theWritersUnitAndScaleCount() {
    String micros = logical("long", "timestamp-micros");
    assertThat(resolve(micros, "-1", Instant.class)).isEqualTo(Instant.ofEpochSecond(0, -1000));
    assertThat(resolve(micros, "1", OffsetDateTime.class).getNano()).isEqualTo(1000);
    assertThat(resolve(micros, "7", long.class)).isEqualTo(7);
    assertThat(resolve(record("R", "at " + micros), "{'at':1}", Nanos.class).at())
        .isEqualTo(Instant.ofEpochSecond(0, 1000));
    assertProblems(reading(micros, LocalDateTime.class), hex("02"), "INVALID_VALUE $ 0");
    String fixed =
        "{'type':'fixed','name':'F','size':3,'logicalType':'decimal','precision':5,'scale':3}";
    assertThat(reading(record("R", "amount " + fixed), Price.class).decode(hex("ffff7f")))
        .isEqualTo(new Price(new BigDecimal("-0.129")));
  }

  @Test
  void aBareNumberIsATimeOnlyInAStatedUnit() {
    assertThat(resolve(record("R", "at 'long'"), "{'at':5}", Nanos.class).at())
        .isEqualTo(Instant.ofEpochSecond(0, 5));
    assertThat(
            assertProblems(reading("'long'", Instant.class), hex("02"), "INVALID_TYPE $ 0")
                .get(0)
                .message())
        .contains("@AvroTime");
  }

  record Stamp(@Epoch(MICROSECONDS) @AvroTime(MICROSECONDS) Instant at) {}

  @Test
  void anEpochMayBeATimestampOfItsUnit() {
    Codec<Stamp> codec = AVRO.get(Stamp.class);
    assertComeBack(codec, new Stamp(Instant.ofEpochSecond(1, 2000)));
    assertThat(Avro.schemaOf(codec).toString()).contains("timestamp-micros");
    assertUnwritable(codec, new Stamp(Instant.ofEpochSecond(0, 1)), "$.at", "timestamp-micros");
    String millis = record("R", "at " + logical("long", "timestamp-millis"));
    assertProblems(reading(millis, Stamp.class), hex("02"), "INVALID_TYPE $.at 0");
  }

  record AsInstant(Instant at) {}

  record AsOffset(OffsetDateTime at) {}

  record AsLocal(LocalDateTime at) {}

  record AsDate(LocalDate at) {}

  record AsYear(Year at) {}

  record AsDuration(Duration at) {}

  record AsSeconds(@Epoch(SECONDS) Instant at) {}

  record AsLength(@Epoch(MILLISECONDS) Duration at) {}

  /** Each row has all the types that read the count 1000, with what they make of it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    int  | date                   | AsDate[at=1972-09-27]
    int  | time-millis            | Clock[at=00:00:01]
    long | time-micros            | Clock[at=00:00:00.001]
    long | timestamp-millis       | AsInstant[at=1970-01-01T00:00:01Z] AsOffset[at=1970-01-01T00:00:01Z] Nanos[at=1970-01-01T00:00:01Z]
    long | timestamp-micros       | AsInstant[at=1970-01-01T00:00:00.001Z] AsOffset[at=1970-01-01T00:00:00.001Z] Nanos[at=1970-01-01T00:00:00.001Z] Stamp[at=1970-01-01T00:00:00.001Z]
    long | local-timestamp-millis | AsLocal[at=1970-01-01T00:00:01]
    long | local-timestamp-nanos  | AsLocal[at=1970-01-01T00:00:00.000001]
    """)
  void aTimeIsReadOnlyAsItsOwnKindAndInItsOwnUnit(String base, String name, String values) {
    String writer = record("R", "at " + logical(base, name));
    Stream<String> read =
        Stream.of(
                AsInstant.class,
                AsOffset.class,
                AsLocal.class,
                AsDate.class,
                AsYear.class,
                AsDuration.class,
                AsSeconds.class,
                AsLength.class,
                Nanos.class,
                Clock.class,
                Stamp.class)
            .map(type -> reading(writer, type).tryDecode(hex("d00f")))
            .filter(Result::isOk)
            .map(result -> result.value().toString());
    assertThat(read).containsExactly(values.split(" "));
  }

  @Test
  void aTimeOnTheWrongBaseIsNotTakenForAnotherUnit() {
    for (String type : List.of(logical("long", "date"), logical("int", "timestamp-millis"))) {
      assertProblems(
          reading(record("R", "at " + type), Nanos.class), hex("02"), "INVALID_TYPE $.at 0");
      assertProblems(
          reading(record("R", "at " + type), Stamp.class), hex("02"), "INVALID_TYPE $.at 0");
    }
  }

  @Test
  void aUuidIsTextOrSixteenBytes() {
    assertThat(Avro.schemaOf(UUID.class)).isEqualTo(Fixtures.schema(logical("string", "uuid")));
    byte[] bytes = hex("0000000000000001 0000000000000002");
    String fixed = "{'type':'fixed','name':'F','size':16,'logicalType':'uuid'}";
    assertThat(reading(fixed, UUID.class).decode(bytes)).isEqualTo(new UUID(1, 2));
    assertThat(reading(fixed, byte[].class).decode(bytes)).isEqualTo(bytes);
  }
}
