package dev.bytecodec.tests.coercion;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What sloppy producers send is accepted where that was asked for, and nowhere else. */
class CoerceTest {
  @Coerce
  @Tuple
  record Scalars(int count, boolean flag, Map<String, String> labels) {}

  @Test
  void scalarsCrossBetweenStringsAndTheirOwnKind() {
    Codec<Scalars> codec = Codecs.get(Scalars.class);
    assertDecodes(
        codec,
        json("['5','true',{'a':15,'b':'6','c':1.50e0,'d':false}]"),
        new Scalars(5, true, Map.of("a", "15", "b", "6", "c", "1.50e0", "d", "false")));
    assertRoundTrip(codec, json("[5,true,{'a':'15'}]"), new Scalars(5, true, Map.of("a", "15")));
  }

  @Test
  void aNumberInAStringIsStillExactOrRefused() {
    Codec<Scalars> codec = Codecs.get(Scalars.class);
    for (String text : List.of("5.5", "3000000000", "", " 5", "0x10", "five")) {
      assertRefused(codec, json("['" + text + "']"), INVALID_VALUE, "$[0]");
    }
    assertDecodes(codec, json("['5.0','false',{}]"), new Scalars(5, false, Map.of()));
    assertRefused(codec, "[true]", INVALID_TYPE, "$[0]");
    assertRefused(codec, "[5,1]", INVALID_TYPE, "$[1]");
    assertRefused(codec, json("[5,true,{'a':null}]"), INVALID_TYPE, "$[2].a");
  }

  @Coerce
  @Tuple
  record Numbers(
      byte small, long large, float single, Double real, BigInteger big, BigDecimal exact) {}

  @Test
  void everyKindOfNumberMayBeQuoted() {
    Codec<Numbers> codec = Codecs.get(Numbers.class);
    assertDecodes(
        codec,
        json("['-128','9007199254740993','0.1','1e2','1e2','1.10']"),
        new Numbers(
            (byte) -128,
            9007199254740993L,
            0.1f,
            100.0,
            BigInteger.valueOf(100),
            new BigDecimal("1.10")));
    assertRefused(codec, json("[0,0,'NaN']"), INVALID_VALUE, "$[2]");
    assertRefused(codec, json("[0,0,0,'1e400']"), INVALID_VALUE, "$[3]");
    assertThat(problemOf(codec, json("[0,0,0,0,'1e999999999']")).path()).isEqualTo("$[4]");
  }

  record Point(int x, int y) {}

  @Transparent
  record Points(@Coerce List<Point> all) {}

  record Empties(
      @Coerce(emptyObjects = true) List<Point> list,
      @Coerce(emptyObjects = true) Map<String, Point> map) {}

  @Transparent
  @SuppressWarnings("ArrayRecordComponent") // It is compared by content.
  record Grid(@Coerce int[][] rows) {}

  @Test
  void aSequenceMayBeOneElementOrNone() {
    Codec<Points> codec = Codecs.get(Points.class);
    Points one = new Points(List.of(new Point(1, 2)));
    assertDecodes(codec, json("''"), new Points(List.of()));
    assertDecodes(codec, json("{'x':1,'y':2}"), one);
    assertRoundTrip(codec, json("[{'x':1,'y':2}]"), one);
    assertRefused(codec, "{}", MISSING_FIELD, "$.x");
    assertRefused(codec, "null", INVALID_TYPE, "$");
    assertDecodes(
        Codecs.get(Empties.class), json("{'list':{ },'map':[]}"), new Empties(List.of(), Map.of()));
    assertDecodes(
        Codecs.get(Grid.class), json("[1,'',['2',3]]"), new Grid(new int[][] {{1}, {}, {2, 3}}));
  }

  record Marked(
      @Coerce(nulls = {"n/a", ""}) Optional<Double> optional,
      @Coerce(nulls = "n/a") @Nullable String nullable,
      @Coerce(nulls = "n/a") Patch<Integer> patch,
      @Coerce(nulls = "n/a") @Default String plain) {}

  @Test
  void markersAreNullWhereNullIsAllowed() {
    Codec<Marked> codec = Codecs.get(Marked.class);
    assertDecodes(
        codec,
        json("{'optional':'n/a','nullable':'n/a','patch':'n/a','plain':'n/a'}"),
        new Marked(Optional.empty(), null, Patch.ofNull(), "n/a"));
    assertDecodes(
        codec,
        json("{'optional':'','nullable':''}"),
        new Marked(Optional.empty(), "", Patch.absent(), ""));
    assertDecodes(
        codec,
        json("{'optional':'1.5','patch':'2'}"),
        new Marked(Optional.of(1.5), null, Patch.of(2), ""));
  }

  record Narrow(@Default List<@Coerce Integer> elements, @Coerce @Nullable Point point) {}

  @Test
  void itReachesNeitherOutwardNorIntoOtherTypes() {
    Codec<Narrow> codec = Codecs.get(Narrow.class);
    assertDecodes(codec, json("{'elements':['1']}"), new Narrow(List.of(1), null));
    assertRefused(codec, json("{'elements':1}"), INVALID_TYPE, "$.elements");
    assertRefused(codec, json("{'point':{'x':'1'}}"), INVALID_TYPE, "$.point.x");
  }

  @Coerce
  record Stamp(@Epoch(SECONDS) Instant at) {}

  @Test
  void anEpochTimeMayBeQuoted() {
    assertDecodes(Codecs.get(Stamp.class), json("{'at':'0'}"), new Stamp(Instant.EPOCH));
  }

  @Coerce
  record Borrowed(Text id) {}

  @Test
  void borrowedTextMayBeANumber() {
    assertDecodes(Codecs.get(Borrowed.class), json("{'id':15}"), new Borrowed(Text.of("15")));
  }
}
