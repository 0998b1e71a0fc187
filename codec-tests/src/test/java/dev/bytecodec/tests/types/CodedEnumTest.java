package dev.bytecodec.tests.types;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.form.Form;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.spi.Format;
import dev.bytecodec.tck.support.LoggedWarnings;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.yaml.Yaml;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Enums that are written as codes of their own. */
class CodedEnumTest {
  enum Priority {
    LOW(10),
    HIGH(20) {
      @Override
      public String toString() {
        return "a constant with a body";
      }
    };

    private final int code;

    Priority(int code) {
      this.code = code;
    }

    @Creator
    static Priority of(int code) {
      if (code == 21) {
        return HIGH;
      }
      return Arrays.stream(values())
          .filter(each -> each.code == code)
          .findAny()
          .orElseThrow(() -> new IllegalArgumentException("no priority has the code " + code));
    }

    @EncodeAs
    int code() {
      return code;
    }
  }

  @Test
  void codesAreWrittenAndNamesAreReadToo() {
    Codec<List<Priority>> codec = Codecs.get(new TypeRef<>() {});
    assertRoundTrip(codec, "[20,10]", List.of(Priority.HIGH, Priority.LOW));
    assertDecodes(codec, json("['HIGH',21]"), List.of(Priority.HIGH, Priority.HIGH));
    assertThat(assertRefused(codec, "[10,11]", INVALID_VALUE, "$[1]").message())
        .contains("no priority has the code 11");
    assertRefused(codec, json("['HUGE']"), INVALID_TYPE, "$[0]");
    assertThat(Codecs.get(Priority.class).jsonSchema().get("type").asString()).hasValue("integer");
  }

  @Test
  void soAreKeys() {
    Codec<EnumMap<Priority, Integer>> codec = Codecs.get(new TypeRef<>() {});
    EnumMap<Priority, Integer> map = new EnumMap<>(Map.of(Priority.HIGH, 1));
    assertRoundTrip(codec, json("{'20':1}"), map);
    assertDecodes(codec, json("{'HIGH':1}"), map);
    assertRefused(codec, json("{'HUGE':1}"), INVALID_VALUE, "$.HUGE");
    assertThat(codec.describe().root().key().orElseThrow().codedEnum().orElseThrow().javaClass())
        .isEqualTo(Priority.class);
  }

  interface HasCode {
    @EncodeAs
    String code();
  }

  /** Each code is the name of the other constant in another case. */
  @IgnoreCase
  enum Letter implements HasCode {
    A,
    B;

    @Override
    public String code() {
      return this == A ? "b" : "a";
    }
  }

  record Letters(List<Letter> all, Map<Letter, Letter> map) {}

  @Test
  void withoutACreatorCodesAreLookedUp() {
    Codec<Letters> codec = Codecs.get(Letters.class);
    Letters value = new Letters(List.of(Letter.A), Map.of(Letter.B, Letter.A));
    assertRoundTrip(codec, json("{'all':['b'],'map':{'a':'b'}}"), value);
    assertDecodes(codec, json("{'all':['A'],'map':{'B':'A'}}"), value);
    assertThat(
            assertRefused(Codecs.get(Letter.class), json("'c'"), UNKNOWN_VARIANT, "$").expected())
        .containsExactly("b", "a");
  }

  enum ByField {
    ONE(1);

    final long id;

    ByField(long id) {
      this.id = id;
    }

    @Creator
    static ByField of(long id) {
      return values()[(int) id - 1];
    }
  }

  enum ByName {
    ONE("the first");

    final String label;

    ByName(String label) {
      this.label = label;
    }

    @Creator
    static ByName parse(String text) {
      return text.equals(ONE.label) ? ONE : valueOf(text.strip().toUpperCase(Locale.ROOT));
    }
  }

  @Test
  void withoutEncodeAsTheOnlyFieldIsWrittenIfTheCreatorTakesItAndNoNames() {
    assertRoundTrip(Codecs.get(ByField.class), "1", ByField.ONE);
    assertRoundTrip(Codecs.get(ByName.class), json("'ONE'"), ByName.ONE);
    assertDecodes(Codecs.get(ByName.class), json("' one '"), ByName.ONE);
  }

  enum Status {
    OK,
    @Other
    UNKNOWN;

    @Creator
    static Status of(int code) {
      return code == 200 ? OK : null;
    }

    @EncodeAs
    int code() {
      if (this == UNKNOWN) {
        throw new IllegalStateException("it has no code");
      }
      return 200;
    }
  }

  @Test
  void otherTakesUnknownCodesAndNames() {
    Codec<List<Status>> codec = Codecs.get(new TypeRef<>() {});
    assertDecodes(
        codec, json("[200,404,'GONE']"), List.of(Status.OK, Status.UNKNOWN, Status.UNKNOWN));
    assertThat(assertUnwritable(codec, List.of(Status.OK, Status.UNKNOWN), "$[1]"))
        .hasMessageContaining("it has no code");
  }

  enum Swapped {
    A,
    B;

    @EncodeAs
    String code() {
      return this == A ? "B" : "C";
    }
  }

  @Test
  void whereACodeIsTheNameOfAnotherConstantNamesAreKeptWithAWarning() {
    CodecRegistry registry = Codecs.builder().build();
    assertThat(LoggedWarnings.during(() -> registry.get(Swapped.class)))
        .singleElement()
        .asString()
        .contains("\"B\" is the code of Swapped.A and the name of Swapped.B");
    assertRoundTrip(registry.get(Swapped.class), json("'B'"), Swapped.B);
  }

  record Options(
      @Default("HIGH") Priority byName,
      @Default("10") @OmitIf(OmitIf.When.DEFAULT) Priority byCode,
      @Coerce Priority sloppy) {}

  @Untagged
  sealed interface Rank {}

  @Transparent
  record Known(Priority priority) implements Rank {}

  @Transparent
  record Free(String text) implements Rank {}

  @Test
  void theyGoWithTheOtherAnnotations() {
    Options options = new Options(Priority.HIGH, Priority.LOW, Priority.LOW);
    assertDecodes(Codecs.get(Options.class), json("{'sloppy':'10'}"), options);
    assertRoundTrip(Codecs.get(Options.class), json("{'byName':20,'sloppy':10}"), options);
    assertDecodes(
        Codecs.get(new TypeRef<List<Rank>>() {}),
        json("[10,'LOW','x']"),
        List.of(new Known(Priority.LOW), new Known(Priority.LOW), new Free("x")));
  }

  record Everywhere(Priority one, EnumSet<Priority> set, Map<Priority, Letter> map) {}

  @Test
  void everyFormatHasTheCodesButAvroWhoseSchemaHasTheNames() {
    Everywhere value =
        new Everywhere(Priority.HIGH, EnumSet.of(Priority.LOW), Map.of(Priority.LOW, Letter.A));
    for (Format format :
        List.of(
            Cbor.format(),
            MessagePack.format(),
            Yaml.format(),
            Toml.format(),
            Xml.format(),
            Form.format())) {
      Codec<Everywhere> codec = Codecs.builder().format(format).build().get(Everywhere.class);
      assertThat(codec.decode(codec.encode(value))).as(format.name()).isEqualTo(value);
      assertThat(codec.toValue(value).get("one").asInt()).as(format.name()).hasValue(20);
    }
    assertThat(Avro.schemaOf(Everywhere.class).getField("one").schema().getEnumSymbols())
        .containsExactly("LOW", "HIGH");
  }
}
