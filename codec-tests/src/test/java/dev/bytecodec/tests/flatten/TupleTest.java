package dev.bytecodec.tests.flatten;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.value.Patch;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Records that are written as an array of their fields, or as their one field. */
class TupleTest {
  @Tuple
  record Point(int x, @Skip int cached, String label, @Default("7") int z, Optional<String> note) {}

  private final Codec<Point> points = Codecs.get(Point.class);

  @Test
  void aTupleMayLeaveOutTrailingFields() {
    assertRoundTrip(points, json("[1,'a',2,'b']"), new Point(1, 0, "a", 2, Optional.of("b")));
    assertRoundTrip(points, json("[1,'a',2,null]"), new Point(1, 0, "a", 2, Optional.empty()));
    assertDecodes(points, json("[1,'a']"), new Point(1, 0, "a", 7, Optional.empty()));
  }

  @Test
  void problemsHaveTheIndexOnTheWire() {
    assertRefused(points, "[1]", MISSING_FIELD, "$[1]");
    assertRefused(points, "[1,2]", INVALID_TYPE, "$[1]");
    assertRefused(points, json("[1,'a',2,'b',0]"), INVALID_VALUE, "$[4]");
    assertRefused(points, json("{'x':1}"), INVALID_TYPE, "$");
    assertUnwritable(points, new Point(1, 0, null, 2, Optional.empty()), "$[1]");
  }

  @Tuple
  record None() {}

  @Transparent
  record Nothing() {}

  @Transparent
  record Id<T>(T value) {}

  @Transparent
  record Name(@Nullable String value) {}

  record All(None none, Nothing nothing, Id<Id<Long>> id, Name name) {}

  @Test
  void emptyNestedAndNullableWrappersComeBack() {
    assertRoundTrip(
        Codecs.get(All.class),
        json("{'none':[],'nothing':null,'id':5,'name':null}"),
        new All(new None(), new Nothing(), new Id<>(new Id<>(5L)), new Name(null)));
    assertRefused(Codecs.get(Nothing.class), "{}", INVALID_TYPE, "$");
  }

  @Transparent
  record Two(int a, int b) {}

  @Tuple
  record Holes(Patch<String> a, int b) {}

  @Test
  void shapesThatWouldLoseDataAreRefused() {
    assertThat(reasonsAgainst(Two.class)).singleElement().asString().contains("its one field");
    assertThat(reasonsAgainst(Holes.class))
        .singleElement()
        .asString()
        .contains("known by its place");
  }
}
