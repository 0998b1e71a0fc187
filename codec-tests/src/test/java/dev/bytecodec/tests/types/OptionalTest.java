package dev.bytecodec.tests.types;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Required;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

/** An optional is empty where its key is absent or null, and is written as null. */
class OptionalTest {
  record Maybes(Optional<String> s, OptionalInt i, OptionalLong l, OptionalDouble d) {}

  record Row(@Required Optional<String> x) {}

  private static final Maybes NONE =
      new Maybes(
          Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty());

  private final Codec<Maybes> codec = Codecs.get(Maybes.class);

  @Test
  void presentValuesAreWrittenBare() {
    assertRoundTrip(
        codec,
        json("{'s':'a','i':1,'l':2,'d':0.5}"),
        new Maybes(
            Optional.of("a"), OptionalInt.of(1), OptionalLong.of(2), OptionalDouble.of(0.5)));
  }

  @Test
  void nullAndAbsentAreEmpty() {
    assertRoundTrip(codec, json("{'s':null,'i':null,'l':null,'d':null}"), NONE);
    assertDecodes(codec, "{}", NONE);
  }

  @Test
  void aRequiredOptionalNeedsItsKey() {
    assertRoundTrip(Codecs.get(Row.class), json("{'x':null}"), new Row(Optional.empty()));
    assertRefused(Codecs.get(Row.class), "{}", MISSING_FIELD, "$.x");
  }

  @Test
  void theContentIsCheckedLikeAnyValue() {
    assertRefused(codec, json("{'i':3000000000}"), INVALID_VALUE, "$.i");
    assertRefused(codec, json("{'s':1}"), INVALID_TYPE, "$.s");
  }

  @Test
  void optionalsStandAnywhere() {
    assertRoundTrip(Codecs.get(new TypeRef<Optional<String>>() {}), "null", Optional.empty());
    assertRoundTrip(
        Codecs.get(new TypeRef<Optional<List<OptionalInt>>>() {}),
        "[1,null]",
        Optional.of(List.of(OptionalInt.of(1), OptionalInt.empty())));
    assertRoundTrip(
        Codecs.get(new TypeRef<Map<String, Optional<Long>>>() {}),
        json("{'a':null}"),
        Map.of("a", Optional.empty()));
  }

  @Test
  void aNullInPlaceOfAnOptionalCannotBeWritten() {
    assertUnwritable(
        codec,
        new Maybes(Optional.empty(), null, OptionalLong.empty(), OptionalDouble.empty()),
        "$.i");
  }
}
