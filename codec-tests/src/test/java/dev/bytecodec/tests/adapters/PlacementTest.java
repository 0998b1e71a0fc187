package dev.bytecodec.tests.adapters;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.value.Patch;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Where an adapter may be named or registered, and which one wins. */
class PlacementTest {
  static final class Hex implements Adapter<Integer> {
    private Hex() {}

    @Override
    public Integer decode(Decoder in) {
      return Integer.parseInt(in.readString(), 16);
    }

    @Override
    public void encode(Encoder out, Integer value) {
      out.writeString(Integer.toHexString(value));
    }
  }

  static final class Joined implements Adapter<String[]> {
    @Override
    public String[] decode(Decoder in) {
      return in.readString().split(",", -1);
    }

    @Override
    public void encode(Encoder out, String[] value) {
      out.writeString(String.join(",", value));
    }
  }

  record Box<T>(T item) {}

  @Transparent
  record Colour(@With(Hex.class) int rgb) {}

  @SuppressWarnings("ArrayRecordComponent") // It is compared by content.
  record Everywhere(
      @With(Hex.class) int field,
      int plain,
      List<@With(Hex.class) Integer> list,
      Map<String, @With(Hex.class) Integer> map,
      Box<@With(Hex.class) Integer> box,
      Box<Integer> plainBox,
      Colour colour,
      @With(Joined.class) String[] array) {}

  @Test
  void withStandsOnFieldsAndTypeArguments() {
    assertRoundTrip(
        Codecs.get(Everywhere.class),
        json(
            "{'field':'a','plain':10,'list':['b'],'map':{'k':'c'},'box':{'item':'d'},"
                + "'plainBox':{'item':13},'colour':'e','array':'x,y'}"),
        new Everywhere(
            10,
            10,
            List.of(11),
            Map.of("k", 12),
            new Box<>(13),
            new Box<>(13),
            new Colour(14),
            new String[] {"x", "y"}));
  }

  record Maybe(
      @With(Hex.class) @Nullable Integer nullable,
      @With(Hex.class) Optional<Integer> optional,
      @With(Hex.class) Patch<Integer> patch,
      @With(Hex.class) OptionalInt primitive) {}

  @Test
  void theAdapterSeesOnlyWhatIsPresent() {
    Codec<Maybe> codec = Codecs.get(Maybe.class);
    assertRoundTrip(
        codec,
        json("{'nullable':null,'optional':null,'patch':null,'primitive':null}"),
        new Maybe(null, Optional.empty(), Patch.ofNull(), OptionalInt.empty()));
    assertRoundTrip(
        codec,
        json("{'nullable':'a','optional':'b','patch':'c','primitive':'d'}"),
        new Maybe(10, Optional.of(11), Patch.of(12), OptionalInt.of(13)));
  }

  record Defaulted(@With(Hex.class) @Default("\"ff\"") int mask) {}

  @Test
  void aDefaultIsReadByTheAdapter() {
    assertDecodes(Codecs.get(Defaulted.class), "{}", new Defaulted(255));
  }

  record Mismatch(@With(Hex.class) String text) {}

  record OnList(@With(Hex.class) List<Integer> list) {}

  record OnKey(Map<@With(Hex.class) Integer, String> map) {}

  @Test
  void anAdapterThatDoesNotFitIsRefused() {
    assertThat(reasonsAgainst(Mismatch.class))
        .singleElement()
        .asString()
        .contains("Hex adapts Integer");
    assertThat(reasonsAgainst(OnList.class))
        .singleElement()
        .asString()
        .contains("Hex adapts Integer");
    assertThat(reasonsAgainst(OnKey.class)).singleElement().asString().contains("map key");
  }

  @SuppressWarnings("ArrayRecordComponent") // It is compared by content.
  record Mixed(int primitive, Integer box, int[] array, @With(Hex.class) int own, Colour colour) {}

  @Test
  void theLastRegisteredAdapterServesEveryUseWithoutItsOwn() {
    CodecRegistry registry =
        Codecs.builder()
            .adapter(Integer.class, new Hex())
            .adapter(
                Integer.class,
                Adapter.<Integer, String>via(String.class, Integer::valueOf, String::valueOf))
            .build();
    assertRoundTrip(
        registry.get(Mixed.class),
        json("{'primitive':'10','box':'11','array':['12'],'own':'d','colour':'e'}"),
        new Mixed(10, 11, new int[] {12}, 13, new Colour(14)));
    assertEncodes(registry.get(Object.class), List.of(10), json("['10']"));
    assertEncodes(Codecs.get(Integer.class), 10, "10");
  }

  record Stamps(Instant plain, @Epoch(SECONDS) Instant own) {}

  @Test
  void aFieldsOwnTimeFormatGoesBeforeARegisteredAdapter() {
    Codec<Stamps> codec =
        Codecs.builder()
            .adapter(
                Instant.class,
                Adapter.<Instant, Long>via(
                    Long.class, Instant::ofEpochMilli, Instant::toEpochMilli))
            .build()
            .get(Stamps.class);
    assertRoundTrip(
        codec,
        json("{'plain':2000,'own':2}"),
        new Stamps(Instant.ofEpochSecond(2), Instant.ofEpochSecond(2)));
  }

  record Node(Box<Integer> number, Optional<Box<Node>> next) {}

  private static <T> Adapter<Box<T>> unboxing(TypeToken<T> item) {
    return new Adapter<>() {
      @Override
      public Box<T> decode(Decoder in) {
        return new Box<>(in.read(item));
      }

      @Override
      public void encode(Encoder out, Box<T> value) {
        out.write(item, value.item());
      }
    };
  }

  @Test
  void aFactoryServesAGenericFamilyEvenInARecursiveType() {
    Codec<Node> codec =
        Codecs.builder()
            .adapters(
                type -> type.rawType() == Box.class ? unboxing(type.arguments().get(0)) : null)
            .build()
            .get(Node.class);
    assertRoundTrip(
        codec,
        json("{'number':1,'next':{'number':2,'next':null}}"),
        new Node(new Box<>(1), Optional.of(new Box<>(new Node(new Box<>(2), Optional.empty())))));
    assertRefused(codec, json("{'number':1,'next':{'number':'2'}}"), INVALID_TYPE, "$.next.number");
  }

  @Test
  void aFactoryThatThrowsRefusesTheType() {
    CodecRegistry registry =
        Codecs.builder()
            .adapters(
                type -> {
                  throw new IllegalStateException("broken");
                })
            .build();
    assertThat(assertThrows(DefinitionException.class, () -> registry.get(Node.class)))
        .hasMessageContaining("broken");
  }
}
