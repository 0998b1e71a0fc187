package dev.bytecodec.tests.flatten;

import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.tck.internal.GenericType;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What cannot be flattened is refused when the codec is made. */
class ClashTest {
  record Geo(@Alias("y") int lat) {}

  record Field(int lat, @Flatten Geo geo) {}

  record Aliased(int y, @Flatten Optional<Geo> geo) {}

  record Twice(@Flatten Geo from, @Flatten Geo to) {}

  @Test
  void aKeyHasOneOwner() {
    assertReason(Field.class, "\"lat\"", "Field.lat", "Geo.lat");
    assertReason(Aliased.class, "\"y\"", "Aliased.y", "Geo.lat");
    assertReason(Twice.class, "\"lat\"");
  }

  @Tagged(tag = "type")
  sealed interface Figure {}

  record Circle(int size) implements Figure {}

  record Square(int size, int turn) implements Figure {}

  sealed interface Edge {}

  record Solid() implements Edge {}

  record Tag(String type, @Flatten Figure figure) {}

  record OneVariant(int turn, @Flatten Figure figure) {}

  record VariantName(@Rename("Solid") int solid, @Flatten Edge edge) {}

  record Fine(@Flatten Figure figure) {}

  @Test
  void tagsAndTheFieldsOfEveryVariantCount() {
    assertReason(Tag.class, "\"type\"", "the tag of Figure");
    assertReason(OneVariant.class, "\"turn\"", "Square.turn");
    assertReason(VariantName.class, "\"Solid\"");
    assertRoundTrip(
        Codecs.get(Fine.class), json("{'type':'Circle','size':1}"), new Fine(new Circle(1)));
  }

  record Rest(@Flatten Map<String, Value> inner) {}

  record TwoMaps(@Flatten Rest rest, @Flatten Map<String, Value> outer) {}

  record Loop(int id, @Flatten Optional<Loop> next) {}

  @Test
  void oneMapAndNoCycleIsAllowed() {
    assertReason(TwoMaps.class, "two maps", "Rest.inner", "TwoMaps.outer");
    assertReason(Loop.class, "flattened into itself");
  }

  @Tuple
  record Pair(int a, int b) {}

  record Holder<T>(@Flatten T part) {}

  @Tuple
  record InTuple(@Flatten Geo geo) {}

  @Test
  void onlyObjectsAreFlattenedAndOnlyIntoObjects() {
    for (Type part :
        List.of(
            String.class,
            Pair.class,
            int[].class,
            Value.class,
            RawValue.class,
            new GenericType(List.class, Geo.class),
            new GenericType(Patch.class, Geo.class))) {
      assertReason(new GenericType(Holder.class, part), "part cannot be flattened");
    }
    assertReason(InTuple.class, "known by its place");
  }

  private static void assertReason(Type type, String... words) {
    assertThat(reasonsAgainst(type)).anySatisfy(reason -> assertThat(reason).contains(words));
  }
}
