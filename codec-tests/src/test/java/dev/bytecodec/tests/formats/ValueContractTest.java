package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bytecodec.Codec;
import dev.bytecodec.EncodeException;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.tests.formats.Wire.Departure;
import dev.bytecodec.tests.golden.Catalog;
import dev.bytecodec.value.Text;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every format gives back unchanged, and what each refuses to write. */
@ParameterizedClass
@EnumSource(Wire.class)
class ValueContractTest {
  @Parameter Wire wire;

  private <T> void assertComesBack(Codec<T> codec, T value) {
    wire.assertDecodes(codec, codec.encode(value), value);
    assertThat(codec.fromValue(codec.toValue(value))).isEqualTo(value);
  }

  @Test
  void everyTypeAndFeatureComesBack() {
    Codec<Catalog> codec = wire.codec(Catalog.class);
    Catalog once = codec.decode(codec.encode(PortableCatalog.sample()));
    // A raw value is equal only to one of its own format, so the two are compared as JSON.
    Codec<Catalog> json = Wire.JSON.codec(Catalog.class);
    assertThat(json.toValue(once)).isEqualTo(json.toValue(PortableCatalog.sample()));
    wire.assertDecodes(codec, codec.encode(once), once);
  }

  @Test
  void bigNumbersKeepTheirDigitsAndScale() {
    assertComesBack(
        wire.codec(new TypeRef<List<BigDecimal>>() {}),
        Stream.of("0", "0.00", "1.10", "1.5", "-273.15", "1E+3", "1E-9000", "9".repeat(300) + ".50")
            .map(BigDecimal::new)
            .toList());
    assertComesBack(
        wire.codec(new TypeRef<List<BigInteger>>() {}),
        IntStream.of(0, 31, 63, 64, 65, 72, 700)
            .mapToObj(BigInteger.ONE::shiftLeft)
            .flatMap(n -> Stream.of(n, n.not(), n.negate(), n.subtract(BigInteger.ONE)))
            .toList());
  }

  @Test
  void instantsAreNeverRounded() {
    assertComesBack(
        wire.codec(new TypeRef<List<Instant>>() {}),
        List.of(
            Instant.EPOCH,
            Instant.MIN,
            Instant.MAX,
            Instant.ofEpochSecond(-1, 999_999_999),
            Instant.parse("2024-02-29T23:30:00.000000001Z"),
            Instant.parse("9999-12-31T23:59:59.5Z"),
            Instant.parse("+10000-01-01T00:00:00.5Z")));
  }

  record Stamps(
      @TimePattern(value = "dd/MM/yyyy HH:mm", zone = "UTC") Instant text,
      @Epoch(TimeUnit.MILLISECONDS) Instant millis) {}

  @Test
  void aSpellingThatWasAskedForIsKept() {
    wire.assertRoundTrip(
        wire.codec(Stamps.class),
        "{'text':'01/01/1970 00:00','millis':1500}",
        new Stamps(Instant.EPOCH, Instant.ofEpochMilli(1500)));
  }

  record Keyed(
      Map<Byte, Integer> bytes,
      Map<Long, Integer> longs,
      Map<Boolean, Integer> flags,
      Map<Float, Integer> floats,
      Map<Double, Integer> doubles,
      Map<BigInteger, Integer> wholes,
      Map<BigDecimal, Integer> decimals,
      Map<Character, Integer> chars,
      Map<Instant, Integer> times,
      Map<UUID, Integer> ids) {}

  @Test
  void keysOfEveryType() {
    assertComesBack(
        wire.codec(Keyed.class),
        new Keyed(
            Map.of((byte) -128, 1),
            Map.of(Long.MIN_VALUE, 1),
            Map.of(true, 1),
            Map.of(0.1f, 1),
            Map.of(-0.0, 1),
            Map.of(BigInteger.TEN.pow(30), 1),
            Map.of(new BigDecimal("1.10"), 1),
            Map.of('é', 1),
            Map.of(Instant.ofEpochSecond(5, 6), 1),
            Map.of(new UUID(1, 2), 1)));
  }

  @Untagged({Amount.class, Moment.class, Word.class})
  sealed interface Cell {}

  @Transparent
  record Amount(BigDecimal value) implements Cell {}

  @Transparent
  record Moment(Instant value) implements Cell {}

  @Transparent
  record Word(Text value) implements Cell {}

  @Test
  void nativeFormsFindTheirUntaggedVariants() {
    assertComesBack(
        wire.codec(new TypeRef<List<Cell>>() {}),
        List.of(
            new Amount(new BigDecimal("1.10")),
            new Moment(Instant.EPOCH),
            new Word(Text.of("1.10")),
            new Word(Text.of("né"))));
  }

  @Test
  void aTreeFromJsonIsUnchanged() {
    String json = "{\"a\":[1.5,1.10,-0.0,1E+400,18446744073709551616,null,true,\"é\"],\"\":{}}";
    Codec<Value> codec = wire.codec(Value.class);
    Value tree = Wire.JSON.codec(Value.class).decode(json);
    assertThat(codec.decode(codec.encode(tree))).hasToString(json);
    assertThat(wire.codec(Object.class).decode(wire.document("{'a':[1,1.5,'x',null]}")))
        .isEqualTo(Map.of("a", Arrays.asList(1, 1.5, "x", null)));
  }

  @Test
  void stringsOfEveryLengthAroundEachSizeOfHead() {
    Codec<List<String>> codec = wire.codec(new TypeRef<>() {});
    for (int around : new int[] {12, 32, 256, 1024, 65_536}) {
      List<String> strings = new ArrayList<>();
      for (int n = around - 12; n <= around + 1; n++) {
        for (String end : List.of("", "é", "！🚀")) {
          strings.add("a".repeat(n) + end);
        }
      }
      assertThat(codec.decode(codec.encode(strings))).isEqualTo(strings);
    }
  }

  record Unsized(Iterable<List<Integer>> lists) {}

  @ParameterizedTest
  @ValueSource(ints = {0, 15, 16, 23, 24, 256, 65_536})
  void sizesThatAreUnknownOrWrong(int count) {
    List<Integer> numbers = IntStream.range(0, count).boxed().toList();
    Codec<Collection<Integer>> codec = wire.codec(new TypeRef<>() {});
    for (int claimed : new int[] {0, 20, 70_000}) {
      Collection<Integer> changing =
          new AbstractCollection<>() {
            @Override
            public Iterator<Integer> iterator() {
              return numbers.iterator();
            }

            @Override
            public int size() {
              return claimed;
            }
          };
      assertThat(Arrays.equals(codec.encode(changing), codec.encode(numbers))).isTrue();
    }
    assertThat(wire.codec(int[].class).decode(codec.encode(numbers)))
        .isEqualTo(IntStream.range(0, count).toArray());
    Unsized unsized = new Unsized(Collections.nCopies(count, List.of()));
    assertThat(wire.codec(Unsized.class).decode(wire.codec(Unsized.class).encode(unsized)))
        .isEqualTo(unsized);
  }

  @Test
  void notANumber() {
    Codec<List<Double>> codec = wire.codec(new TypeRef<>() {});
    List<Double> values = List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    if (wire.has(Departure.NO_NAN)) {
      assertThatThrownBy(() -> codec.encode(values)).isInstanceOf(EncodeException.class);
      return;
    }
    assertComesBack(codec, values);
    byte[] document = codec.encode(values);
    assertThat(wire.codec(float[].class).decode(document)[1]).isInfinite();
    for (Class<?> type :
        List.of(long[].class, BigDecimal[].class, BigInteger[].class, Instant[].class)) {
      Wire.assertProblems(
          wire.codec(type),
          document,
          "INVALID_VALUE $[0]",
          "INVALID_VALUE $[1]",
          "INVALID_VALUE $[2]");
    }
  }

  @Test
  void bytes() {
    byte[] bytes = {0, -1, 2};
    Codec<byte[]> codec = wire.codec(byte[].class);
    assertComesBack(codec, bytes);
    assertThat(codec.toValue(bytes))
        .isEqualTo(Value.of(wire.has(Departure.BYTES_ARE_TEXT) ? "AP8C" : bytes));
  }

  @Test
  void halfOfASurrogatePair() {
    Codec<List<String>> codec = wire.codec(new TypeRef<>() {});
    for (String half : List.of("a\uD83D", "\uD83Da", "\uDE80")) {
      if (wire.has(Departure.HOLDS_HALF_PAIRS)) {
        assertComesBack(codec, List.of(half));
      } else {
        assertThat(
                catchThrowableOfType(EncodeException.class, () -> codec.encode(List.of(half)))
                    .path())
            .isEqualTo("$[0]");
      }
    }
  }
}
