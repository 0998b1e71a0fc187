package dev.bytecodec.tck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.tck.internal.PortableCatalog;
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
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every format gives back unchanged, and what each refuses to write. */
interface ValueContract {
  Wire wire();

  @Test
  default void everyTypeAndFeatureComesBack() {
    assertComesBack(PortableCatalog.sample());
  }

  /**
   * Checks that the sample of every type is refused at a path, and that the rest of it comes back.
   * A format that cannot hold it all calls this from its override of {@link
   * #everyTypeAndFeatureComesBack}.
   *
   * @param edit takes out of the sample's compact JSON what the format cannot hold
   */
  default void assertSampleComesBackInPart(String refusedPath, UnaryOperator<String> edit) {
    wire().subject(Catalog.class).assertUnwritable(PortableCatalog.sample(), refusedPath);
    Codec<Catalog> json = Codecs.get(Catalog.class);
    assertComesBack(json.decode(edit.apply(json.encodeToString(PortableCatalog.sample()))));
  }

  private void assertComesBack(Catalog sample) {
    Subject<Catalog> subject = wire().subject(Catalog.class);
    Catalog once = subject.decode(subject.encode(sample));
    // A raw value is equal only to one of its own format, so the two are compared as JSON.
    Codec<Catalog> json = Codecs.get(Catalog.class);
    assertThat(json.toValue(once)).isEqualTo(json.toValue(sample));
    subject.assertDecodes(subject.encode(once), once);
  }

  @Test
  default void bigNumbersKeepTheirDigitsAndScale() {
    wire()
        .subject(new TypeRef<List<BigDecimal>>() {})
        .assertComesBack(
            Stream.of(
                    "0",
                    "0.00",
                    "1.10",
                    "1.5",
                    "-273.15",
                    "1E+3",
                    "1E-9000",
                    "9".repeat(300) + ".50")
                .map(BigDecimal::new)
                .toList());
    wire()
        .subject(new TypeRef<List<BigInteger>>() {})
        .assertComesBack(
            IntStream.of(0, 31, 63, 64, 65, 72, 700)
                .mapToObj(BigInteger.ONE::shiftLeft)
                .flatMap(n -> Stream.of(n, n.not(), n.negate(), n.subtract(BigInteger.ONE)))
                .toList());
  }

  @Test
  default void instantsAreNeverRounded() {
    wire()
        .subject(new TypeRef<List<Instant>>() {})
        .assertComesBack(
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
  default void aSpellingThatWasAskedForIsKept() {
    wire()
        .subject(Stamps.class)
        .assertRoundTrip(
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
  default void keysOfEveryType() {
    wire()
        .subject(Keyed.class)
        .assertComesBack(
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
  default void nativeFormsFindTheirUntaggedVariants() {
    wire()
        .subject(new TypeRef<List<Cell>>() {})
        .assertComesBack(
            List.of(
                new Amount(new BigDecimal("1.10")),
                new Moment(Instant.EPOCH),
                new Word(Text.of("1.10")),
                new Word(Text.of("né"))));
  }

  @Test
  default void aTreeFromJsonIsUnchanged() {
    String json = "{\"a\":[1.5,1.10,-0.0,1E+400,18446744073709551616,null,true,\"é\"],\"\":{}}";
    Codec<Value> codec = wire().codec(Value.class);
    Value tree = Codecs.get(Value.class).decode(json);
    assertThat(codec.decode(codec.encode(tree))).hasToString(json);
    wire()
        .subject(Object.class)
        .assertDecodes("{'a':[1,1.5,'x',null]}", Map.of("a", Arrays.asList(1, 1.5, "x", null)));
  }

  @Test
  default void stringsOfEveryLengthAroundEachSizeOfHead() {
    Subject<List<String>> subject = wire().subject(new TypeRef<>() {});
    for (int around : new int[] {12, 32, 256, 1024, largest()}) {
      List<String> strings = new ArrayList<>();
      for (int n = around - 12; n <= around + 1; n++) {
        for (String end : List.of("", "é", "！🚀")) {
          strings.add("a".repeat(n) + end);
        }
      }
      assertThat(subject.decode(subject.encode(strings))).isEqualTo(strings);
    }
  }

  record Unsized(Iterable<List<Integer>> lists) {}

  /** Only a binary format has a head whose size changes at the larger number. */
  private int largest() {
    return wire().format.isText() ? 1100 : 65_536;
  }

  @Test
  default void sizesThatAreUnknownOrWrong() {
    IntStream.of(0, 15, 16, 23, 24, 256, largest()).forEach(this::assertAnySizeDoes);
  }

  private void assertAnySizeDoes(int count) {
    List<Integer> numbers = IntStream.range(0, count).boxed().toList();
    Subject<Collection<Integer>> subject = wire().subject(new TypeRef<>() {});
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
      assertThat(Arrays.equals(subject.encode(changing), subject.encode(numbers))).isTrue();
    }
    assertThat(wire().subject(int[].class).decode(subject.encode(numbers)))
        .isEqualTo(IntStream.range(0, count).toArray());
    Unsized unsized = new Unsized(Collections.nCopies(count, List.of()));
    assertThat(wire().subject(Unsized.class).decode(wire().subject(Unsized.class).encode(unsized)))
        .isEqualTo(unsized);
  }

  @Test
  default void anIteratorThatFailsIsPlacedAtTheElementThatItWasAskedFor() {
    Subject<Iterable<Integer>> subject = wire().subject(new TypeRef<>() {});
    for (int bad : new int[] {0, 2}) {
      subject.assertUnwritable(
          () -> IntStream.range(0, 3).mapToObj(i -> 6 / (i - bad)).iterator(), "$[" + bad + "]");
    }
  }

  @Test
  default void signsInAnyOrder() {
    List<Integer> values = List.of(7, -7, 0, Integer.MAX_VALUE, Integer.MIN_VALUE, 10_000, -1, 1);
    Subject<List<Integer>> subject = wire().subject(new TypeRef<>() {});
    assertThat(subject.decode(subject.encode(values))).isEqualTo(values);
  }

  @Test
  default void notANumber() {
    Subject<List<Double>> subject = wire().subject(new TypeRef<>() {});
    List<Double> values = List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    if (wire().has(Departure.NO_NAN)) {
      subject.assertUnwritable(values, "$[0]");
      return;
    }
    subject.assertComesBack(values);
    byte[] document = subject.encode(values);
    assertThat(wire().subject(float[].class).decode(document)[1]).isInfinite();
    for (Class<?> type :
        List.of(long[].class, BigDecimal[].class, BigInteger[].class, Instant[].class)) {
      wire()
          .subject(type)
          .assertProblems(
              document, "INVALID_VALUE $[0]", "INVALID_VALUE $[1]", "INVALID_VALUE $[2]");
    }
  }

  @Test
  default void bytes() {
    byte[] bytes = {0, -1, 2};
    Subject<byte[]> subject = wire().subject(byte[].class);
    subject.assertComesBack(bytes);
    assertThat(subject.toValue(bytes))
        .isEqualTo(Value.of(wire().has(Departure.BYTES_ARE_TEXT) ? "AP8C" : bytes));
  }

  @Test
  default void halfOfASurrogatePair() {
    Subject<List<String>> subject = wire().subject(new TypeRef<>() {});
    for (String half : List.of("a\uD83D", "\uD83Da", "\uDE80")) {
      if (wire().has(Departure.HOLDS_HALF_PAIRS)) {
        subject.assertComesBack(List.of(half));
      } else {
        subject.assertUnwritable(List.of(half), "$[0]");
      }
    }
  }
}
