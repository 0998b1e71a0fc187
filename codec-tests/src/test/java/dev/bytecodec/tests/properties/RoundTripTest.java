package dev.bytecodec.tests.properties;

import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever is written reads back as an equal value. */
class RoundTripTest {
  record Times(
      Instant instant,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      LocalDate date,
      LocalTime time,
      Duration duration,
      Year year,
      YearMonth month) {}

  private static final CodecRegistry PRETTY =
      Codecs.builder().format(Json.strict().pretty()).build();
  private static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream().sorted().toList();

  @Provide
  Arbitrary<Shipment> shipments() {
    return Shipment.any();
  }

  @Property(seed = "3", tries = 500)
  void messages(@ForAll("shipments") Shipment shipment) {
    assertComesBack(Codecs.get(Shipment.class), shipment);
    assertComesBack(PRETTY.get(Shipment.class), shipment);
  }

  @Property(seed = "4", tries = 20)
  void messagesButNoTruncationOfThem(
      @ForAll("shipments") Shipment shipment, @ForAll Random random) {
    assertDecodes(Codecs.get(Shipment.class), Jackson.document(shipment, random), shipment);
  }

  @Property(seed = "5", tries = 500)
  void anyCharsEvenUnpairedSurrogates(@ForAll Random random) {
    StringBuilder text = new StringBuilder(new Scalars(random).text());
    random
        .ints(random.nextInt(5), 0xD700, 0xE100)
        .forEach(c -> text.insert(random.nextInt(text.length() + 1), (char) c));
    assertComesBack(
        Codecs.get(new TypeRef<Map<String, String>>() {}),
        Map.of(text.toString(), text.toString()));
  }

  @Property(seed = "6", tries = 500)
  void arraysOfNumbersAndBytes(@ForAll Random random, @ForAll byte[] bytes) {
    Scalars scalars = new Scalars(random);
    assertComesBack(Codecs.get(byte[].class), bytes);
    assertComesBack(
        Codecs.get(Long[].class), Stream.generate(scalars::whole).limit(20).toArray(Long[]::new));
    assertComesBack(
        Codecs.get(Double[].class),
        Stream.generate(scalars::finiteDouble).limit(20).toArray(Double[]::new));
    assertComesBack(
        Codecs.get(Float[].class),
        Stream.generate(scalars::finiteFloat).limit(20).toArray(Float[]::new));
  }

  @Property(seed = "7", tries = 1_000)
  void times(@ForAll Random random) {
    // Shifted so far, the seconds stay within the years that every one of these types holds.
    long seconds = random.nextLong() >> random.nextInt(10, 40);
    Instant instant =
        Instant.ofEpochSecond(seconds, random.nextInt(1_000_000_000) >> random.nextInt(31));
    OffsetDateTime offset =
        instant.atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-64_800, 64_801)));
    ZonedDateTime zoned = instant.atZone(ZoneId.of(ZONES.get(random.nextInt(ZONES.size()))));
    assertComesBack(
        Codecs.get(Times.class),
        new Times(
            instant,
            offset,
            zoned,
            offset.toLocalDate(),
            offset.toLocalTime(),
            Duration.between(Instant.EPOCH, instant),
            Year.from(offset),
            YearMonth.from(offset)));
  }

  private static <T> void assertComesBack(Codec<T> codec, T value) {
    assertThat(codec.decode(codec.encode(value))).isEqualTo(value);
    assertThat(codec.decode(codec.encodeToString(value))).isEqualTo(value);
  }
}
