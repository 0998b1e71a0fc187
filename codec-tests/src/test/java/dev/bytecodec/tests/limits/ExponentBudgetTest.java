package dev.bytecodec.tests.limits;

import static dev.bytecodec.tests.limits.Budgets.array;
import static dev.bytecodec.tests.limits.Budgets.assertRefused;
import static dev.bytecodec.tests.limits.Budgets.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.spi.Format;
import dev.bytecodec.tck.support.Allocations;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.value.Value;
import dev.bytecodec.yaml.Yaml;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The digits that the exponents of one document stand for are bounded by its size. */
class ExponentBudgetTest {
  private static final String SETTING = "withMaxExponent";
  private static final BigInteger HUGE = BigInteger.TEN.pow(9999);
  private static final Codec<List<BigInteger>> INTEGERS = Codecs.get(new TypeRef<>() {});

  record Decimals(List<BigDecimal> numbers) {}

  record Integers(List<BigInteger> numbers) {}

  record Keyed<K>(Map<K, Integer> counts) {}

  @Untagged({Flagged.class, Labelled.class})
  sealed interface Either {}

  record Flagged(BigInteger number, boolean mark) implements Either {}

  record Labelled(BigInteger number, String mark) implements Either {}

  record Stamp(@Epoch(TimeUnit.MILLISECONDS) Instant at) {}

  /** TOML keeps to the range of a double. */
  static List<Format> formatsWithHugeNumbers() {
    return Budgets.formats().stream()
        .filter(format -> format.readerClass() != Toml.format().readerClass())
        .toList();
  }

  private static byte[] decimals(Format format, int count) {

    return Codecs.builder()
        .format(format)
        .build()
        .get(Decimals.class)
        .encode(new Decimals(Collections.nCopies(count, new BigDecimal("1e9999"))));
  }

  private static CodecRegistry readerOf(Format format, Codec<?> writer) {
    boolean avro = format.readerClass() == Avro.format().readerClass();
    return Codecs.builder().format(avro ? Avro.writtenWith(Avro.schemaOf(writer)) : format).build();
  }

  @ParameterizedTest
  @MethodSource("formatsWithHugeNumbers")
  void aFewHugeIntegersAreReadAndManyAreRefused(Format format) {
    Codec<Integers> codec = readerOf(format, Codecs.get(Decimals.class)).get(Integers.class);
    assertRefused(codec, decimals(format, 1_000), SETTING);
    for (int document = 0; document < 3; document++) {
      assertThat(codec.decode(decimals(format, 60)).numbers()).hasSize(60).containsOnly(HUGE);
    }
  }

  @ParameterizedTest
  @MethodSource(Budgets.FORMATS)
  void keysSpendFromTheSameBudget(Format format) {
    CodecRegistry registry = Codecs.builder().format(format).build();
    Map<String, Integer> counts = new LinkedHashMap<>();
    IntStream.rangeClosed(1, 6_000).forEach(i -> counts.put(i + "e990", 1));
    byte[] document = registry.get(new TypeRef<Keyed<String>>() {}).encode(new Keyed<>(counts));
    assertRefused(registry.get(new TypeRef<Keyed<BigInteger>>() {}), document, SETTING);
  }

  @Test
  void theRefusalComesAfterAHundredOfTheLargestAndTwentyDigitsAByte() {
    assertThat(assertRefused(INTEGERS, array(1_000, i -> "1e9999"), SETTING).path())
        .isEqualTo("$[114]");
    assertThat(INTEGERS.decode(array(50_000, i -> "1e100"))).hasSize(50_000);
  }

  @Test
  void everyExponentIsExpandedExactly() {
    Limits wider = Limits.defaults().withMaxExponent(20_000);
    Codec<BigInteger> codec = Codecs.builder().limits(wider).build().get(BigInteger.class);
    for (int zeros : new int[] {1, 127, 128, 129, 9_999, 10_112, 10_240, 15_000}) {
      assertThat(codec.decode("-37e" + zeros)).isEqualTo(new BigInteger("-37" + "0".repeat(zeros)));
    }
  }

  @Test
  void theSettingMovesIt() {
    Limits wider = Limits.defaults().withMaxExponent(20_000);
    Codec<BigInteger[]> codec = Codecs.builder().limits(wider).build().get(BigInteger[].class);
    assertThat(codec.decode(array(200, i -> "1e9999"))).hasSize(200);
  }

  @Test
  void aliasesAddNothingToTheBudget() {
    Codec<BigInteger[]> codec =
        Codecs.builder().format(Yaml.format()).build().get(BigInteger[].class);
    assertRefused(codec, "[&a 1e9999" + ",*a".repeat(1_000) + "]", SETTING);
  }

  @Test
  void quotedNumbersAndSeparateListsShareIt() {
    assertRefused(
        Codecs.builder().coerce().build().get(BigInteger[].class),
        array(1_000, i -> "\"1e9999\""),
        SETTING);
    assertRefused(Codecs.get(BigInteger[][].class), array(1_000, i -> "[1e9999]"), SETTING);
    assertRefused(
        Codecs.get(new TypeRef<Map<BigInteger, Integer>>() {}),
        object(1_000, i -> i + "e9990"),
        SETTING);
  }

  @Test
  void aVariantThatFailsHasStillPaid() {
    Codec<Either[]> codec = Codecs.get(Either[].class);
    assertThat(codec.decode(array(80, i -> "{\"number\":1e9999,\"mark\":true}"))).hasSize(80);
    assertRefused(codec, array(80, i -> "{\"number\":1e9999,\"mark\":\"a\"}"), SETTING);
  }

  @Test
  void listingProblemsDoesNotPayTwice() {
    assertThat(INTEGERS.tryDecode(array(82, i -> i < 80 ? "1e9999" : "true")).problems())
        .extracting(Problem::path)
        .containsExactly("$[80]", "$[81]");
  }

  @Test
  void eachValueOfAStreamHasItsOwn() {
    String part = array(60, i -> "1e9999");
    byte[] elements = array(3, i -> part).getBytes(UTF_8);
    try (var feed = INTEGERS.decodeElements(new ByteArrayInputStream(elements))) {
      assertThat(feed).hasSize(3);
    }
  }

  @Test
  void bigfloatsPayWhateverTheyAreReadAs() {
    // An array of 4,096 times 2 to the power of 3,000.
    byte[] document = HexFormat.of().parseHex("991000" + "c582190bb801".repeat(4_096));
    CodecRegistry cbor = Codecs.builder().format(Cbor.format()).build();
    assertThat(assertRefused(cbor.get(BigDecimal[].class), document, SETTING).path())
        .matches("\\$\\[1\\d{3}]");
    assertRefused(cbor.get(Value.class), document, SETTING);
  }

  @Test
  void whatKeepsOrRefusesAnExponentNeverExpandsIt() {
    for (String number : List.of("1e9999", "1e-9999")) {
      byte[] document = array(1_000, i -> number).getBytes(UTF_8);
      for (Codec<?> codec :
          List.of(
              Codecs.get(Value.class),
              Codecs.get(Object.class),
              Codecs.get(new TypeRef<TreeSet<BigDecimal>>() {}),
              Codecs.get(new TypeRef<Set<Value>>() {}))) {
        assertThat(Allocations.bytesOf(() -> codec.decode(document))).isLessThan(2_000_000);
      }
    }
  }

  @Test
  void zerosAreStrippedAsTheJdkStripsThem() {
    Codec<Stamp> stamps = Codecs.get(Stamp.class);
    for (int zeros = 0; zeros < 900; zeros += 37) {
      for (String digits : List.of("1", "-1024", "625", "123456789012345678901")) {
        BigDecimal number = new BigDecimal(digits + "0".repeat(zeros));
        assertThat(Value.of(number).hashCode())
            .isEqualTo(Optional.of(number.stripTrailingZeros()).hashCode());
      }
      assertThat(stamps.decode("{\"at\":1500.0" + "0".repeat(zeros) + "}").at())
          .isEqualTo(Instant.ofEpochMilli(1500));
    }
  }
}
