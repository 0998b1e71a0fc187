package dev.bytecodec.tests.annotations;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.json.Json;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What an absent field holds. */
@SuppressWarnings("ArrayRecordComponent") // An array is a default that can be changed.
class DefaultTest {
  record Zeros(
      @Default int i,
      @Default double d,
      @Default boolean z,
      @Default char c,
      @Default Long boxed,
      @Default String s,
      @Default BigDecimal big,
      @Default int[] array,
      @Default Set<String> set,
      @Default Map<String, Long> map,
      @Default @Nullable String note) {}

  record Point(int x, @Default("2") int y) {}

  record Spelled(
      @Default("20") int size,
      @Default("0.5") float ratio,
      @Default("true") boolean on,
      @Default("a \"b\"") String text,
      @Default("") String blank,
      @Default("x") char letter,
      @Default("MAY") Month month,
      @Default("PT1S") Duration delay,
      @Default("AQ==") byte[] bytes,
      @Default("{\"x\":1}") Point point,
      @Default("hi") Optional<String> maybe,
      @Default("7") @Nullable Integer nullable) {}

  record Bag(List<String> items) {}

  record Mutable(
      @Default List<String> bare,
      @Default("[\"a\"]") List<String> list,
      @Default("[1]") int[] array,
      @Default("AQ==") byte[] bytes,
      @Default("{\"items\":[]}") Bag bag,
      @Default("[]") Optional<List<String>> maybe) {}

  record Ticket(@Default(method = "next") int number) {
    private static final AtomicInteger ISSUED = new AtomicInteger();

    static int next() {
      return ISSUED.incrementAndGet();
    }
  }

  record Broken(@Default(method = "nothing") String a, @Default(method = "fail") String b) {
    static String nothing() {
      return null;
    }

    static String fail() {
      throw new IllegalStateException("no default today");
    }
  }

  @Default
  static class Settings {
    public int port = 8080;
    public List<String> hosts = new ArrayList<>(List.of("a"));
    public String unset;

    @Default("5")
    public int retries = 1;

    @Required public int version;
  }

  @Default
  record Whole(int count, UUID id) {}

  @Test
  void aBareDefaultIsZeroFalseOrEmpty() {
    assertDecodes(
        Codecs.get(Zeros.class),
        "{}",
        new Zeros(
            0, 0, false, '\0', 0L, "", BigDecimal.ZERO, new int[0], Set.of(), Map.of(), null));
  }

  @Test
  void textIsItselfForTypesWrittenAsStringsAndElseJson() {
    Spelled expected =
        new Spelled(
            20,
            0.5f,
            true,
            "a \"b\"",
            "",
            'x',
            Month.MAY,
            Duration.ofSeconds(1),
            new byte[] {1},
            new Point(1, 2),
            Optional.of("hi"),
            7);
    assertDecodes(Codecs.get(Spelled.class), "{}", expected);
    assertDecodes(
        Codecs.builder().format(Json.strict().pretty()).build().get(Spelled.class), "{}", expected);
  }

  @Test
  void aDefaultCoversAbsenceAndNotNull() {
    assertRefused(Codecs.get(Spelled.class), json("{'size':null}"), INVALID_TYPE, "$.size");
    assertRefused(Codecs.get(Zeros.class), json("{'set':null}"), INVALID_TYPE, "$.set");
    Spelled nulls =
        Codecs.get(Spelled.class).decode(json("{'size':0,'maybe':null,'nullable':null}"));
    assertThat(nulls.size()).isZero();
    assertThat(nulls.maybe()).isEmpty();
    assertThat(nulls.nullable()).isNull();
  }

  @Test
  void aMutableDefaultIsFreshForEachDecode() {
    Codec<Mutable> codec = Codecs.get(Mutable.class);
    Mutable first = codec.decode("{}");
    first.bare().add("x");
    first.list().add("x");
    first.array()[0] = 9;
    first.bytes()[0] = 9;
    first.bag().items().add("x");
    first.maybe().orElseThrow().add("x");
    assertEncodes(
        codec,
        codec.decode("{}"),
        json("{'bare':[],'list':['a'],'array':[1],'bytes':'AQ==','bag':{'items':[]},'maybe':[]}"));
  }

  @Test
  void aMethodIsCalledForEachAbsenceAndOnlyThen() {
    assertThat(Codecs.get(Ticket[].class).decode(json("[{},{'number':9},{}]")))
        .extracting(Ticket::number)
        .containsExactly(1, 9, 2);
  }

  @Test
  void aMethodThatFailsIsAProblemAtItsField() {
    assertRefused(Codecs.get(Broken.class), json("{'b':''}"), INVALID_VALUE, "$.a");
    assertThat(
            assertRefused(Codecs.get(Broken.class), json("{'a':''}"), INVALID_VALUE, "$.b").cause())
        .hasMessage("no default today");
  }

  @Test
  void aClassKeepsWhatItsInitialisersSet() {
    Codec<Settings> codec = Codecs.get(Settings.class);
    assertEncodes(
        codec,
        codec.decode(json("{'version':1}")),
        json("{'port':8080,'hosts':['a'],'unset':'','retries':5,'version':1}"));
    assertThat(codec.decode(json("{'version':1,'hosts':['b']}")).hosts).containsExactly("b");
    assertRefused(codec, "{}", MISSING_FIELD, "$.version");
  }

  @Test
  void underADefaultOnTheTypeAFieldWithoutAnEmptyValueStaysRequired() {
    assertRefused(Codecs.get(Whole.class), "{}", MISSING_FIELD, "$.id");
  }
}
