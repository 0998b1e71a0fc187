package dev.bytecodec.tests.variants;

import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Variants take their type arguments from their union. */
class GenericUnionTest {
  @Tagged(tag = "t")
  sealed interface Either<L, R> {}

  record Left<L, R>(L value) implements Either<L, R> {}

  record Swapped<R, L>(R value) implements Either<L, R> {}

  record Listed<L, E>(E first) implements Either<L, List<E>> {}

  record Message<R>(String text) implements Either<String, R> {}

  record Same<T>(T value) implements Either<T, T> {}

  @Test
  void argumentsAreMatchedByTheirPlaceInTheUnion() {
    Codec<Either<String, List<Long>>> codec = Codecs.get(new TypeRef<>() {});
    assertRoundTrip(codec, json("{'t':'Left','value':'a'}"), new Left<>("a"));
    assertRoundTrip(codec, json("{'t':'Swapped','value':[1]}"), new Swapped<>(List.of(1L)));
    assertRoundTrip(codec, json("{'t':'Listed','first':1}"), new Listed<>(1L));
    assertRoundTrip(codec, json("{'t':'Message','text':'a'}"), new Message<>("a"));
  }

  @Test
  void aVariantThatFixesAnotherArgumentIsLeftOut() {
    Codec<Either<Long, Long>> codec = Codecs.get(new TypeRef<>() {});
    assertRoundTrip(codec, json("{'t':'Same','value':1}"), new Same<>(1L));
    assertRefused(codec, json("{'t':'Message','text':'a'}"), UNKNOWN_VARIANT, "$.t");
    assertRefused(codec, json("{'t':'Listed','first':1}"), UNKNOWN_VARIANT, "$.t");
  }

  @Test
  void aVariantThatNeedsEqualArgumentsIsLeftOutWhereTheyDiffer() {
    Codec<Either<String, Long>> codec = Codecs.get(new TypeRef<>() {});
    assertRefused(codec, json("{'t':'Same','value':'a'}"), UNKNOWN_VARIANT, "$.t");
  }

  sealed interface Box<T> {}

  @Transparent
  record Plain<T>(T value) implements Box<T> {}

  record Counted<T extends Number>(T value) implements Box<T> {}

  @Test
  void aVariantWhoseBoundIsNotMetIsLeftOut() {
    assertRoundTrip(
        Codecs.get(new TypeRef<Box<Long>>() {}),
        json("{'Counted':{'value':1}}"),
        new Counted<>(1L));
    assertRefused(
        Codecs.get(new TypeRef<Box<String>>() {}),
        json("{'Counted':{'value':'a'}}"),
        UNKNOWN_VARIANT,
        "$.Counted");
  }

  @Untagged
  sealed interface Tree<T> permits Leaf, Fork {}

  @Transparent
  record Leaf<T>(T value) implements Tree<T> {}

  @Transparent
  record Fork<T>(List<Tree<T>> children) implements Tree<T> {}

  record Timeline(Tree<@Epoch(SECONDS) Instant> times, Tree<Instant> texts) {}

  @Test
  void annotationsOnAnArgumentReachRecursiveVariants() {
    Tree<Instant> tree = new Fork<>(List.of(new Leaf<>(Instant.ofEpochSecond(1))));
    assertRoundTrip(
        Codecs.get(Timeline.class),
        json("{'times':[1],'texts':['1970-01-01T00:00:01Z']}"),
        new Timeline(tree, tree));
  }
}
