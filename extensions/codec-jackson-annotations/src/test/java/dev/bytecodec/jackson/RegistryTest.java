package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.RawValue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** The dialect beside the registry's other settings and this library's annotations. */
@SuppressWarnings("unused") // Members are used by reflection.
class RegistryTest {
  @RenameAll(Case.SNAKE)
  record Migrated(int pageSize) {}

  static final class Quoted implements Adapter<Long> {
    @Override
    public Long decode(Decoder in) {
      return Long.valueOf(in.readString());
    }

    @Override
    public void encode(Encoder out, Long value) {
      out.writeString(value.toString());
    }
  }

  enum State {
    OPEN,
    @JsonEnumDefaultValue
    @Other
    UNKNOWN
  }

  record Halfway(
      @JsonProperty("m") Migrated migrated,
      @com.fasterxml.jackson.databind.annotation.JsonSerialize(
              using = com.fasterxml.jackson.databind.ser.std.ToStringSerializer.class)
          @With(Quoted.class)
          Long id,
      @Epoch(TimeUnit.MILLISECONDS) Instant since,
      State state,
      Patch<String> nick,
      RawValue raw) {}

  @Test
  void classesMigrateOneByOne() {
    Codec<Halfway> codec = Peer.V2.registry.get(Halfway.class);
    assertThat(
            codec.encodeToString(
                codec.decode(
                    json("{'m':{'page_size':1},'id':'5','since':1500,'state':'NEW','raw':[1]}"))))
        .isEqualTo(json("{'m':{'page_size':1},'id':'5','since':1500,'state':'UNKNOWN','raw':[1]}"));
    assertThat(codec.tryDecode(json("{'m':{}}")).problems())
        .extracting(Problem::path)
        .containsExactly("$.m.page_size");
  }

  static class Form {
    @NotNull private String name;

    @Min(1)
    private int count;

    private List<@NotBlank String> tags;

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public int getCount() {
      return count;
    }

    public void setCount(int count) {
      this.count = count;
    }

    public void setTags(List<String> tags) {
      this.tags = tags;
    }
  }

  @Test
  void constraintsAreChecked() {
    Codec<Form> codec = Peer.V2.registry.get(Form.class);
    assertThat(codec.tryDecode(json("{'tags':[' ']}")).problems())
        .extracting(Problem::path)
        .contains("$.tags[0]", "$.name");
    assertThat(codec.tryDecode(json("{'name':'n'}")).problems())
        .extracting(Problem::path)
        .containsExactly("$.count");
    assertThat(codec.tryDecode(json("{'name':'n','count':null}")).problems())
        .extracting(Problem::path)
        .containsExactly("$.count");
    assertThat(codec.decode(json("{'name':'n','count':1}")).getName()).isEqualTo("n");
  }

  record Point(int x, int y) {}

  abstract static class PointMixIn {
    @JsonProperty("east")
    abstract int x();
  }

  abstract static class StrayMixIn {
    @JsonIgnore
    abstract int z();
  }

  @Test
  void mixIns() {
    CodecRegistry registry =
        Codecs.builder().dialect(Jackson.version2()).mixIn(Point.class, PointMixIn.class).build();
    assertThat(
            registry
                .get(Point.class)
                .encodeToString(registry.get(Point.class).decode(json("{'east':1}"))))
        .isEqualTo(json("{'east':1,'y':0}"));
    assertThatThrownBy(
            () ->
                Codecs.builder()
                    .dialect(Jackson.version2())
                    .mixIn(Point.class, StrayMixIn.class)
                    .build()
                    .get(Point.class))
        .hasMessageContaining("StrayMixIn annotates z");
  }

  @Test
  void unknownKeysAndCoercion() {
    String text = json("{'x':'1','z':2}");
    CodecRegistry lax =
        Codecs.builder()
            .dialect(Jackson.version2().withFailOnUnknownProperties(false))
            .coerce()
            .build();
    assertThat(lax.get(Point.class).decode(text)).isEqualTo(new Point(1, 0));
    assertThat(lax.get(Point.class).decode(json("{'x':null}"))).isEqualTo(new Point(0, 0));
    CodecRegistry strict =
        Codecs.builder().dialect(Jackson.version3().withFailOnUnknownProperties(true)).build();
    assertThat(strict.get(Point.class).tryDecode(text).problems())
        .extracting(Problem::kind)
        .containsExactly(Problem.Kind.INVALID_TYPE, Problem.Kind.UNKNOWN_FIELD);
  }

  @Test
  void everyKindOfDeclarationHasASchema() {
    for (Class<?> type :
        List.of(
            VariantsTest.Basket.class,
            VariantsTest.Drawing.class,
            VariantsTest.Event.class,
            VariantsTest.Script.class,
            FlatteningTest.Person.class,
            FlatteningTest.Generated.class,
            CreatorTest.Enums.class,
            CreatorTest.Everything.class,
            DiscoveryTest.Ignoring.class,
            FormatTest.Patterns.class)) {
      assertThat(Peer.V2.registry.get(type).jsonSchema().toString()).contains("properties");
    }
  }

  static final class Hex implements Adapter<Long> {
    @Override
    public Long decode(Decoder in) {
      return Long.valueOf(in.readString(), 16);
    }

    @Override
    public void encode(Encoder out, Long value) {
      out.writeString(Long.toHexString(value));
    }

    @Override
    public TypeToken<?> wireType() {
      return TypeToken.of(String.class);
    }
  }

  record Keys(Map<Long, Long> plain, Map<@With(Hex.class) Long, Long> named) {}

  record Seat(int row) {}

  record BySeat(Map<Seat, Long> seats) {}

  @Test
  void aRegisteredAdapterLeavesKeysAloneAsASerializerDoes() {
    CodecRegistry registry =
        Codecs.builder()
            .dialect(Jackson.version2())
            .adapter(Long.class, new Hex())
            .adapter(Seat.class, Adapter.via(Integer.class, Seat::new, Seat::row))
            .build();
    Keys keys = new Keys(Map.of(10L, 10L), Map.of(11L, 11L));
    String document = json("{'plain':{'10':'a'},'named':{'b':'b'}}");
    assertThat(registry.get(Keys.class).encodeToString(keys)).isEqualTo(document);
    assertThat(registry.get(Keys.class).decode(document)).isEqualTo(keys);
    assertThatThrownBy(() -> registry.get(BySeat.class))
        .hasMessageContaining("a registered adapter is not used for keys, so name one with @With");
  }
}
