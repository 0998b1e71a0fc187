package dev.bytecodec.yaml;

import static dev.bytecodec.tck.support.Documents.assertProblem;
import static dev.bytecodec.yaml.YamlContractTest.WIRE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The scalars that YAML 1.1 and 1.2 read differently. */
class YamlVersionsTest {
  private static final String OLD = "%YAML 1.1\n---\n";
  private static final String NEW = "%YAML 1.2\n---\n";
  private static final CodecRegistry OLD_BY_DEFAULT =
      Codecs.builder().format(Yaml.version11()).build();

  @Test
  void aLeadingZeroNeedsAVersionInEveryKindOfNumber() {
    for (Class<?> type :
        List.of(
            short.class,
            int.class,
            long.class,
            float.class,
            double.class,
            BigInteger.class,
            BigDecimal.class,
            Value.class,
            Object.class)) {
      Codec<?> codec = WIRE.codec(type);
      for (String typed : List.of("0644", "+0644", "000644", "!!int 0644")) {
        assertProblem(codec, typed, "INVALID_VALUE $ 1:1", "0o644 for octal or 644 for decimal");
        assertThat(codec.decode(OLD + typed)).isEqualTo(codec.decode("420"));
        assertThat(OLD_BY_DEFAULT.get(type).decode(typed)).isEqualTo(codec.decode("420"));
        assertThat(OLD_BY_DEFAULT.get(type).decode(NEW + typed)).isEqualTo(codec.decode("644"));
      }
      assertProblem(codec, "-010", "INVALID_VALUE $ 1:1", "-8 for octal or -10 for decimal");
      assertThat(codec.decode(OLD + "-010")).isEqualTo(codec.decode("-8"));
    }
  }

  @Test
  void whatHasOneValueNeedsNoVersion() {
    for (String start : List.of("", OLD, NEW)) {
      assertThat(
              WIRE.codec(double[].class)
                  .decode(start + "[007, 09, 0089, 00, -07, 010.5, 010e1, 0o10]"))
          .containsExactly(7, 9, 89, 0, -7, 10.5, 100, 8);
    }
  }

  @Test
  void textStaysAsTypedAndWhatIsSkippedIsNoProblem() {
    record Texts(String plain, @Coerce String coerced, Map<String, String> map) {}
    for (String start : List.of("", OLD)) {
      assertThat(
              WIRE.codec(Texts.class)
                  .decode(start + "{plain: 0644, coerced: 0644, map: {0644: no}, other: 0644}"))
          .isEqualTo(new Texts("0644", "0644", Map.of("0644", "no")));
    }
  }

  @Test
  void keysFollowTheVersion() {
    Codec<Map<Integer, Map<Boolean, String>>> codec = WIRE.codec(new TypeRef<>() {});
    assertThat(codec.tryDecode("0644: {}").problems()).singleElement().asString().contains("0o644");
    assertThat(codec.decode(OLD + "{0644: {on: a}, 1_000: {}}"))
        .isEqualTo(Map.of(420, Map.of(true, "a"), 1000, Map.of()));
  }

  @Test
  void otherOldSpellingsAreReadWhereTheirTypeIsWanted() {
    assertThat(WIRE.codec(boolean[].class).decode(OLD + "[yes, No, ON, off, y, !!bool n]"))
        .containsExactly(true, false, true, false, true, false);
    assertThat(OLD_BY_DEFAULT.get(double[].class).decode("[1_000, 0b11, -0x1F, 0_644, 1_0.5]"))
        .containsExactly(1000, 3, -31, 420, 10.5);
    assertThat(OLD_BY_DEFAULT.get(Value.class).decode("[no, 1_000, 22:22]"))
        .isEqualTo(Value.array("no", "1_000", "22:22"));
    assertProblem(WIRE.codec(int.class), "1_000", "INVALID_TYPE $ 1:1", "1_000");
  }

  @Test
  void aRawValueKeepsItsVersion() {
    record Envelope(RawValue body) {}
    record Modes(List<Integer> body) {}
    Codec<Envelope> codec = WIRE.codec(Envelope.class);
    Envelope envelope = codec.decode(OLD + "body: [0644]");
    assertThat(WIRE.codec(int[].class).decode(envelope.body())).containsExactly(420);
    assertThat(WIRE.codec(Modes.class).decode(codec.encode(envelope)).body()).containsExactly(420);
    assertThat(codec.encodeToString(codec.decode("body: 0644"))).isEqualTo("body: 0644\n");
    assertThat(codec.encodeToString(codec.decode(OLD + "body: 1"))).isEqualTo("body: 1\n");
  }

  @Test
  void hiddenInputIsNotInTheRemedy() {
    assertThat(WIRE.builder().hideInput().build().get(int.class).tryDecode("0755").problems())
        .singleElement()
        .asString()
        .contains("octal")
        .doesNotContain("755");
  }
}
