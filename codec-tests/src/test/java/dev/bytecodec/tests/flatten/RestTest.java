package dev.bytecodec.tests.flatten;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.value.BooleanValue;
import dev.bytecodec.value.Value;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The map that takes every key that nothing else does. */
class RestTest {
  record Geo(@Alias("latitude") int lat) {}

  record Doc(int id, @Flatten Geo geo, @Flatten Map<String, Value> rest) {}

  private final Codec<Doc> codec = Codecs.get(Doc.class);

  @Test
  void itHoldsOnlyTheOtherKeys() {
    Doc doc = new Doc(1, new Geo(3), Map.of("z", BooleanValue.TRUE));
    assertDecodes(codec, json("{'lat':3,'z':true,'id':1}"), doc);
    assertRoundTrip(codec, json("{'id':1,'lat':3,'z':true}"), doc);
    assertRoundTrip(codec, json("{'id':1,'lat':3}"), new Doc(1, new Geo(3), Map.of()));
  }

  @Test
  void itKeepsOrderNullsAndTheNamesOfFlattenedFields() {
    Doc doc = codec.decode(json("{'z':null,'rest':1,'latitude':3,'geo':2,'id':1,'':3}"));
    assertThat(Value.of(doc.rest())).hasToString(json("{'z':null,'rest':1,'geo':2,'':3}"));
  }

  @Test
  void aRepeatedKeyIsRefused() {
    assertRefused(codec, json("{'z':1,'id':1,'\\u007a':2}"), DUPLICATE_FIELD, "$.z");
  }

  @Test
  void aKeyThatWouldComeBackAsAFieldIsNotWritten() {
    for (String key : List.of("id", "lat", "latitude")) {
      assertUnwritable(codec, new Doc(1, new Geo(3), Map.of(key, Value.of(1))), "$." + key);
    }
    assertUnwritable(
        Codecs.builder().ignoreCase().build().get(Doc.class),
        new Doc(1, new Geo(3), Map.of("ID", Value.of(1))),
        "$.ID");
  }

  record Series(@Flatten TreeMap<LocalDate, Integer> days, String name) {}

  @Test
  void keysAndValuesAreTyped() {
    Codec<Series> series = Codecs.get(Series.class);
    assertRoundTrip(
        series,
        json("{'2024-02-29':1,'name':'a'}"),
        new Series(new TreeMap<>(Map.of(LocalDate.of(2024, 2, 29), 1)), "a"));
    assertRefused(series, json("{'nmae':1}"), INVALID_VALUE, "$.nmae");
    assertRefused(series, json("{'2024-02-29':'1'}"), INVALID_TYPE, "$.2024-02-29");
  }

  record Extras(@Flatten Optional<Map<String, Integer>> all) {}

  record Holder(int id, @Flatten Extras extras) {}

  @Test
  void itMayBeOptionalAndLieInAGroup() {
    Codec<Holder> holders = Codecs.get(Holder.class);
    assertRoundTrip(holders, json("{'id':1}"), new Holder(1, new Extras(Optional.empty())));
    assertRoundTrip(
        holders, json("{'id':1,'x':2}"), new Holder(1, new Extras(Optional.of(Map.of("x", 2)))));
  }

  sealed interface Auth {}

  @Transparent
  record Token(int id) implements Auth {}

  @Transparent
  record Pin(int digits) implements Auth {}

  record Login(@Flatten Optional<Auth> auth, @Flatten Map<String, Integer> rest) {}

  @Test
  void aKeyThatWouldComeBackAsAVariantIsNotWritten() {
    Codec<Login> logins = Codecs.get(Login.class);
    assertRoundTrip(
        logins, json("{'Token':1,'x':2}"), new Login(Optional.of(new Token(1)), Map.of("x", 2)));
    assertUnwritable(logins, new Login(Optional.empty(), Map.of("Pin", 2)), "$.Pin");
    assertUnwritable(logins, new Login(Optional.of(new Token(1)), Map.of("Pin", 2)), "$.Pin");
  }
}
