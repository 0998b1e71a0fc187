package dev.bytecodec.tests.adapters;

import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.With;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.form.Form;
import dev.bytecodec.json.Json;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.spi.VariantAccess;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.yaml.Yaml;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Adapters read and write map keys, or the map is refused. */
class MapKeyTest {
  private static final Currency EURO = Currency.getInstance("EUR");

  @Transparent
  record Id(String text) {}

  record Switch(boolean on) {}

  record Day(DayOfWeek day) {}

  @Transparent
  record Wallet(Currency currency) {}

  private static CodecRegistry.Builder adapted() {
    return Codecs.builder()
        .adapter(
            Id.class,
            Adapter.via(String.class, s -> new Id(s.substring(3)), id -> "id-" + id.text()))
        .adapter(
            Currency.class,
            Adapter.via(
                String.class,
                code -> Currency.getInstance(code.toUpperCase(Locale.ROOT)),
                Currency::getCurrencyCode))
        .adapter(
            Instant.class, Adapter.via(Long.class, Instant::ofEpochMilli, Instant::toEpochMilli))
        .adapter(Switch.class, Adapter.via(Boolean.class, Switch::new, Switch::on))
        .adapter(Day.class, Adapter.via(DayOfWeek.class, Day::new, Day::day));
  }

  private final CodecRegistry registry = adapted().build();

  record Keyed(
      Map<Id, Id> ids,
      Map<Wallet, Integer> wallets,
      Map<Instant, Integer> times,
      Map<Switch, Integer> switches,
      Map<Day, Integer> days) {}

  /** The same on the wire. */
  record Plain(
      Map<String, String> ids,
      Map<String, Integer> wallets,
      Map<Long, Integer> times,
      Map<Boolean, Integer> switches,
      Map<DayOfWeek, Integer> days) {}

  private final Keyed keyed =
      new Keyed(
          Map.of(new Id("1"), new Id("1")),
          Map.of(new Wallet(EURO), 2),
          Map.of(Instant.ofEpochMilli(1500), 3),
          Map.of(new Switch(true), 4),
          Map.of(new Day(DayOfWeek.MONDAY), 5));

  @Test
  void aRegisteredAdapterServesKeysAsItDoesValues() {
    assertRoundTrip(
        registry.get(Keyed.class),
        json(
            "{'ids':{'id-1':'id-1'},'wallets':{'EUR':2},'times':{'1500':3},"
                + "'switches':{'true':4},'days':{'MONDAY':5}}"),
        keyed);
  }

  @Test
  void everyFormatAndTheSchemaSeeAKeyOfTheWireType() {
    Plain plain =
        new Plain(
            Map.of("id-1", "id-1"),
            Map.of("EUR", 2),
            Map.of(1500L, 3),
            Map.of(true, 4),
            Map.of(DayOfWeek.MONDAY, 5));
    for (Format format :
        List.of(
            Json.strict(),
            Cbor.format(),
            MessagePack.format(),
            Avro.format(),
            Yaml.format(),
            Toml.format(),
            Xml.format(),
            Form.format())) {
      CodecRegistry own = adapted().format(format).build();
      byte[] document = own.get(Keyed.class).encode(keyed);
      String expected = new String(own.get(Plain.class).encode(plain), UTF_8);
      assertThat(new String(document, UTF_8).replaceAll("(?i)keyed", "root"))
          .isEqualTo(expected.replaceAll("(?i)plain", "root"));
      assertThat(own.get(Plain.class).decode(document)).isEqualTo(plain);
      assertThat(own.get(Keyed.class).decode(document)).isEqualTo(keyed);
    }
    assertThat(registry.get(Keyed.class).jsonSchema().toString().replace("Keyed", "Plain"))
        .isEqualTo(registry.get(Plain.class).jsonSchema().toString());
  }

  @Test
  void aBadOrRepeatedKeyIsPlacedAtThatKey() {
    List<Problem> problems =
        assertProblems(
            registry.get(new TypeRef<Map<Currency, Integer>>() {}),
            json("{'EUR':1,'nope':2,'eur':3,'USD':true}"),
            "INVALID_VALUE $.nope",
            "DUPLICATE_FIELD $.eur",
            "INVALID_TYPE $.USD");
    assertThat(problems.get(0).column()).isEqualTo(10);
    assertProblems(
        registry.get(new TypeRef<Map<Instant, Integer>>() {}),
        json("{'soon':1}"),
        "INVALID_VALUE $.soon");
  }

  @Test
  void aKeyThatCannotBeWrittenOrIsWrittenTwiceIsRefused() {
    Codec<Map<Instant, Integer>> codec = registry.get(new TypeRef<>() {});
    Map<Instant, Integer> close = Map.of(Instant.EPOCH, 1, Instant.ofEpochSecond(0, 1), 2);
    assertThat(assertUnwritable(codec, close, "$.0")).hasMessageContaining("two keys");
    assertThat(assertUnwritable(codec, Map.of(Instant.MAX, 1), "$[\"" + Instant.MAX + "\"]"))
        .hasCauseInstanceOf(ArithmeticException.class);
  }

  record Rest(int size, @Flatten Map<Currency, Integer> others) {}

  @Test
  void theKeysOfAFlattenedMapAreAdapted() {
    assertRoundTrip(
        registry.get(Rest.class), json("{'size':1,'EUR':2}"), new Rest(1, Map.of(EURO, 2)));
  }

  static final class Shifted implements Adapter<Integer> {
    @Override
    public Integer decode(Decoder in) {
      return in.readInt() - in.state(Integer.class);
    }

    @Override
    public void encode(Encoder out, Integer value) {
      out.writeLong(value.longValue() + out.state(Integer.class));
    }

    @Override
    public TypeToken<?> wireType() {
      return TypeToken.of(Integer.class);
    }
  }

  @With(Sides.class)
  record Side(boolean left) {}

  static final class Sides implements Adapter<Side> {
    @Override
    public Side decode(Decoder in) {
      VariantAccess variant = in.readVariant();
      if (!List.of("l", "r").contains(variant.name())) {
        throw variant.unknownVariant("l", "r");
      }
      return new Side(variant.name().equals("l"));
    }

    @Override
    public void encode(Encoder out, Side side) {
      out.writeString(side.left() ? "l" : "r");
    }

    @Override
    public TypeToken<?> wireType() {
      return TypeToken.of(String.class);
    }
  }

  record Named(Map<@With(Shifted.class) Integer, Integer> use, Map<Side, Integer> sides) {}

  @Test
  void withOnTheUseOrTheClassServesKeys() {
    Codec<Named> codec = Codecs.get(Named.class).withState(10);
    assertRoundTrip(
        codec,
        json("{'use':{'11':1},'sides':{'l':2}}"),
        new Named(Map.of(1, 1), Map.of(new Side(true), 2)));
    assertProblems(codec, json("{'use':{},'sides':{'m':2}}"), "UNKNOWN_VARIANT $.sides.m");
  }

  @Transparent
  record Count(int value) {}

  @Test
  void anAdapterWhoseWireTypeIsItsOwnRunsOnce() {
    CodecRegistry own = Codecs.builder().adapter(Integer.class, new Shifted()).build();
    assertRoundTrip(
        own.get(new TypeRef<Map<Count, Count>>() {}).withState(10),
        json("{'11':12}"),
        Map.of(new Count(1), new Count(2)));
  }

  record Dated(TreeMap<@TimePattern("dd/MM/yyyy") LocalDate, Integer> days) {}

  @Test
  void aPatternGoesBeforeARegisteredAdapter() {
    Adapter<LocalDate> days = Adapter.via(Long.class, LocalDate::ofEpochDay, LocalDate::toEpochDay);
    assertRoundTrip(
        Codecs.builder().adapter(LocalDate.class, days).build().get(Dated.class),
        json("{'days':{'29/02/2024':1}}"),
        new Dated(new TreeMap<>(Map.of(LocalDate.of(2024, 2, 29), 1))));
  }

  record Halves(long high, long low) {}

  record Unfit(
      Map<UUID, Integer> object,
      Map<@With(PlacementTest.Hex.class) Integer, Integer> unsaid,
      Map<@Epoch(SECONDS) Instant, Integer> epoch) {}

  @Test
  void anAdapterThatCannotWriteAKeyIsNotPassedOver() {
    Adapter<UUID> halves =
        Adapter.via(
            Halves.class,
            h -> new UUID(h.high(), h.low()),
            id -> new Halves(id.getMostSignificantBits(), id.getLeastSignificantBits()));
    CodecRegistry own = Codecs.builder().adapter(UUID.class, halves).build();
    assertThat(assertThrows(DefinitionException.class, () -> own.get(Unfit.class)).reasons())
        .containsExactly(
            "Unfit.object: UUID cannot be a map key, since its adapter writes Halves (Halves cannot be a map key; use a string, number, boolean, enum, UUID, URI or time, or a type that is written as one); name another adapter on the key with @With",
            "Unfit.unsaid: Integer cannot be a map key, since its adapter does not say what it writes; override wireType() there, or name another adapter on the key with @With",
            "Unfit.epoch: @Epoch does not apply to a map key; remove it, or name an adapter with @With");
  }

  /** Says that it writes a string, and does not. */
  static final class Untruthful implements Adapter<Id> {
    @Override
    public Id decode(Decoder in) {
      return new Id(Objects.requireNonNull(in.readMap().nextKey()));
    }

    @Override
    public void encode(Encoder out, Id id) {
      out.writeMap();
    }

    @Override
    public TypeToken<?> wireType() {
      return TypeToken.of(String.class);
    }
  }

  @Test
  void anAdapterIsHeldToItsWireType() {
    Codec<Map<Id, Integer>> codec =
        Codecs.builder().adapter(Id.class, new Untruthful()).build().get(new TypeRef<>() {});
    assertThat(assertProblems(codec, json("{'a':1}"), "INVALID_VALUE $.a").get(0).message())
        .endsWith("a map key as its wire type, String");
    assertThat(assertUnwritable(codec, Map.of(new Id("a"), 1), "$[\"Id[text=a]\"]"))
        .hasMessageEndingWith("a map key as its wire type, String");
  }

  record Mute(int value) {
    @Override
    public String toString() {
      throw new UnsupportedOperationException("no text");
    }
  }

  @Test
  void anAdaptersFailureIsReportedEvenIfTheKeyHasNoText() {
    Adapter<Mute> refusing =
        Adapter.via(
            Integer.class,
            Mute::new,
            mute -> {
              throw new IllegalArgumentException("not this key");
            });
    Codec<Map<Mute, Integer>> codec =
        Codecs.builder().adapter(Mute.class, refusing).build().get(new TypeRef<>() {});
    assertThat(assertUnwritable(codec, Map.of(new Mute(1), 1), "$"))
        .hasMessageContaining("not this key");
  }

  record Mail(String address) {
    @Creator(Creator.From.VALUE)
    static Mail of(String address) {
      return new Mail(address);
    }

    @EncodeAs
    String folded() {
      return address.toLowerCase(Locale.ROOT);
    }
  }

  record Minutes(Map<@TimePattern("uuuuMMddHHmm") LocalDateTime, Integer> counts) {}

  record Beside(
      @Rename("20200101") int field,
      @Flatten Map<@TimePattern("uuuuMMdd") LocalDate, Integer> days) {}

  @Test
  void keysAreComparedAsTheyAreWritten() {
    Codec<Map<Mail, Integer>> mails = Codecs.get(new TypeRef<>() {});
    assertThat(assertUnwritable(mails, Map.of(new Mail("A"), 1, new Mail("a"), 2), "$.a"))
        .hasMessageContaining("two keys");
    LocalDateTime noon = LocalDate.of(2020, 1, 1).atTime(12, 0);
    Minutes close = new Minutes(Map.of(noon, 1, noon.plusSeconds(5), 2));
    assertThat(assertUnwritable(Codecs.get(Minutes.class), close, "$.counts.202001011200"))
        .hasMessageContaining("two keys");
    Beside clash = new Beside(1, Map.of(noon.toLocalDate(), 2));
    assertThat(assertUnwritable(Codecs.get(Beside.class), clash, "$.20200101"))
        .hasMessageContaining("also the name of a field");
  }

  /** Says that it writes a string, and leaves that to whatever writes an integer. */
  static final class Delegating implements Adapter<Count> {
    @Override
    public Count decode(Decoder in) {
      return new Count(in.read(Integer.class));
    }

    @Override
    public void encode(Encoder out, Count count) {
      out.write(Integer.class, count.value());
    }

    @Override
    public TypeToken<?> wireType() {
      return TypeToken.of(String.class);
    }
  }

  @Test
  void aKeyIsNeverReadOrWrittenOtherwiseThanTheSameValue() {
    CodecRegistry hex =
        Codecs.builder()
            .adapter(
                Integer.class,
                Adapter.via(String.class, s -> Integer.parseInt(s, 16), Integer::toHexString))
            .build();
    Codec<Map<Count, Boolean>> other =
        hex.get(new TypeRef<Map<@With(Delegating.class) Count, Boolean>>() {});
    assertThat(assertProblems(other, json("{'10':true}"), "INVALID_VALUE $.10").get(0).message())
        .endsWith("as its wire type, String");
    assertUnwritable(other, Map.of(new Count(1), true), "$[\"Count[value=1]\"]");
    Codec<Map<Integer, Boolean>> scalar =
        hex.get(new TypeRef<Map<@With(Shifted.class) Integer, Boolean>>() {}).withState(1);
    assertThat(assertProblems(scalar, json("{'10':true}"), "INVALID_VALUE $.10").get(0).message())
        .endsWith("has an adapter too");
    assertUnwritable(scalar, Map.of(1, true), "$.1");
  }
}
