package dev.bytecodec.tests.types;

import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.tck.internal.GenericType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Generic and recursive records. */
class GenericTypeTest {
  record Pair<A, B>(A first, B second) {}

  record Page<T>(List<T> items, Optional<Page<T>> next) {}

  record Swap<A, B>(A value, @Nullable Swap<B, A> next) {}

  record Tree(String name, List<Tree> children) {}

  record Team(Map<String, Member> members) {}

  record Member(@Nullable Team leads) {}

  record Both(Pair<String, Long> named, Pair<Long, String> numbered) {}

  @SuppressWarnings("ArrayRecordComponent") // Arrays are what is tested.
  record Batch<T>(T[] items) {}

  @Test
  void eachInstanceOfAGenericTypeHasItsOwnArguments() {
    assertRoundTrip(
        Codecs.get(Both.class),
        json("{'named':{'first':'a','second':1},'numbered':{'first':2,'second':'b'}}"),
        new Both(new Pair<>("a", 1L), new Pair<>(2L, "b")));
  }

  @Test
  void argumentsPassThroughRecursion() {
    assertRoundTrip(
        Codecs.get(new TypeRef<Page<Short>>() {}),
        json("{'items':[],'next':{'items':[1],'next':null}}"),
        new Page<>(List.of(), Optional.of(new Page<>(List.of((short) 1), Optional.empty()))));
    assertRoundTrip(
        Codecs.get(new TypeRef<Swap<String, Integer>>() {}),
        json("{'value':'a','next':{'value':1,'next':null}}"),
        new Swap<>("a", new Swap<>(1, null)));
  }

  @Test
  void typesMayReferToThemselvesAndToEachOther() {
    assertRoundTrip(
        Codecs.get(Tree.class),
        json("{'name':'a','children':[{'name':'b','children':[]}]}"),
        new Tree("a", List.of(new Tree("b", List.of()))));
    assertRoundTrip(
        Codecs.get(Team.class),
        json("{'members':{'a':{'leads':{'members':{}}}}}"),
        new Team(Map.of("a", new Member(new Team(Map.of())))));
  }

  @Test
  void anArrayOfATypeVariableHasTheClassOfTheArgument() {
    Codec<Batch<String>> codec = Codecs.get(new TypeRef<Batch<String>>() {});
    String[] items = codec.decode(json("{'items':['a']}")).items();
    assertEncodes(codec, new Batch<>(items), json("{'items':['a']}"));
  }

  @Test
  void aTypeVariableMayBeAnOptionalOrNullable() {
    assertDecodes(
        Codecs.get(new TypeRef<Pair<Optional<String>, @Nullable Long>>() {}),
        "{}",
        new Pair<>(Optional.empty(), null));
  }

  @Test
  void everySpellingOfATypeSharesOneCodec() throws NoSuchMethodException {
    Codec<Pair<String, Long>> codec = Codecs.get(new TypeRef<Pair<String, Long>>() {});
    assertThat(Codecs.get(new TypeRef<Pair<String, Long>>() {})).isSameAs(codec);
    assertThat(Codecs.get(Both.class.getMethod("named").getGenericReturnType())).isSameAs(codec);
    assertThat(Codecs.get(new GenericType(Pair.class, String.class, Long.class))).isSameAs(codec);
    assertThat(Codecs.get(new TypeRef<Tree>() {})).isSameAs(Codecs.get(Tree.class));
  }
}
