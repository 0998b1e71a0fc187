package dev.bytecodec.tests.coercion;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.NO_VARIANT_MATCHED;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.value.Value;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Coercion as a setting of a whole registry. */
class RegistryCoerceTest {
  private static final CodecRegistry SLOPPY =
      Codecs.builder().coerceNulls("n/a").coerceEmptyObjects().build();

  record Point(int x) {}

  record Survey(
      List<Point> points, Optional<Integer> age, @Coerce Optional<String> own, Value tree) {}

  @Test
  void itStandsOnEveryValueThatHasNoneOfItsOwn() {
    String document = json("{'points':{'x':'1'},'age':'n/a','own':'n/a','tree':'n/a'}");
    assertDecodes(
        SLOPPY.get(Survey.class),
        document,
        new Survey(List.of(new Point(1)), Optional.empty(), Optional.of("n/a"), Value.of("n/a")));
    assertRefused(Codecs.get(Survey.class), document, INVALID_TYPE, "$.points");
    assertDecodes(SLOPPY.get(int.class), json("'5'"), 5);
  }

  @Untagged
  sealed interface Id permits Named, Numbered {}

  @Transparent
  record Named(String name) implements Id {}

  @Transparent
  record Numbered(long number) implements Id {}

  @Test
  void aVariantThatFitsAsItIsGoesBeforeOneThatNeedsCoercion() {
    assertRoundTrip(
        SLOPPY.get(new TypeRef<List<Id>>() {}),
        json("['5',5]"),
        List.of(new Named("5"), new Numbered(5)));
  }

  @Untagged
  sealed interface Tree permits Branches, Leaf {}

  @Transparent
  record Branches(List<Tree> all) implements Tree {}

  @Transparent
  record Leaf(int value) implements Tree {}

  @Test
  void aRecursiveListDoesNotTakeItselfForItsOnlyElement() {
    Codec<Tree> codec = SLOPPY.get(Tree.class);
    assertRoundTrip(codec, "[1]", new Branches(List.of(new Leaf(1))));
    assertRefused(codec, "true", NO_VARIANT_MATCHED, "$");
  }
}
