package dev.bytecodec.tests.flatten;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.NO_VARIANT_MATCHED;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Sealed types whose tag and content share an object with other fields. */
class UnionTest {
  @Tagged(tag = "shape")
  sealed interface Figure {}

  record Circle(int r) implements Figure {}

  record Dot() implements Figure {}

  @Tagged(tag = "t", content = "c")
  sealed interface Fill {}

  @Transparent
  record Grey(int level) implements Fill {}

  record Clear() implements Fill {}

  @RenameAll(Case.LOWER)
  sealed interface Edge {}

  @Tuple
  record Dashed(int on, int off) implements Edge {}

  record Solid() implements Edge {}

  @Untagged
  sealed interface Owner permits User, Team {}

  record User(String user) implements Owner {}

  record Team(String team) implements Owner {}

  @DenyUnknown
  record Item(
      int id,
      @Flatten Figure figure,
      @Flatten Fill fill,
      @Flatten Edge edge,
      @Flatten Owner owner) {}

  private static final Item ITEM =
      new Item(1, new Circle(2), new Grey(3), new Dashed(4, 5), new Team("a"));
  private static final List<String> ENTRIES =
      List.of(
          "'id':1",
          "'shape':'Circle'",
          "'r':2",
          "'t':'Grey'",
          "'c':3",
          "'dashed':[4,5]",
          "'team':'a'");

  private final Codec<Item> items = Codecs.get(Item.class);

  @Test
  void allFourTaggingsStandSideBySide() {
    assertRoundTrip(items, object(ENTRIES), ITEM);
    assertRoundTrip(
        items,
        json("{'id':1,'shape':'Dot','t':'Clear','solid':{},'user':'b'}"),
        new Item(1, new Dot(), new Clear(), new Solid(), new User("b")));
  }

  @Test
  void keysComeInAnyOrder() {
    List<String> entries = new ArrayList<>(ENTRIES);
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Collections.shuffle(entries, random);
      assertThat(items.decode(object(entries))).as("%s", entries).isEqualTo(ITEM);
    }
  }

  @Test
  void noKeyMayBeLeftOutOrRepeated() {
    for (String entry : ENTRIES) {
      List<String> fewer = new ArrayList<>(ENTRIES);
      fewer.remove(entry);
      List<String> more = new ArrayList<>(ENTRIES);
      more.add(0, entry);
      assertThat(items.tryDecode(object(fewer)).isOk()).as("without %s", entry).isFalse();
      assertThat(items.tryDecode(object(more)).isOk()).as("with two of %s", entry).isFalse();
    }
  }

  @DenyUnknown
  record Drawn(int id, @Flatten Figure figure, @Flatten Edge edge) {}

  @Test
  void problemsNameTheKey() {
    Codec<Drawn> codec = Codecs.get(Drawn.class);
    assertRefused(codec, json("{'id':1,'r':2,'solid':{}}"), MISSING_FIELD, "$.shape");
    assertRefused(codec, json("{'r':2,'shape':'Oval','solid':{}}"), UNKNOWN_VARIANT, "$.shape");
    assertRefused(codec, json("{'r':2,'shape':'Dot','solid':{}}"), UNKNOWN_FIELD, "$.r");
    assertRefused(
        codec, json("{'shape':'Dot','solid':{},'dashed':[1,2]}"), DUPLICATE_FIELD, "$.dashed");
  }

  @Test
  void aMissingExternalVariantIsReportedWithEveryName() {
    Codec<Drawn> codec = Codecs.get(Drawn.class);
    assertThat(problemOf(codec, json("{'id':1,'shape':'Dot'}")).expected())
        .containsExactlyInAnyOrder("dashed", "solid");
  }

  record Owned(int id, @Flatten Owner owner) {}

  @Test
  void aBadFieldBesideAnUntaggedTypeIsReportedAsItself() {
    assertRefused(Codecs.get(Owned.class), json("{'id':'x','user':'a'}"), INVALID_TYPE, "$.id");
  }

  record Sketch(
      @Flatten Optional<Figure> figure,
      @Flatten @Nullable Fill fill,
      @Flatten Optional<Edge> edge,
      @Flatten Optional<Owner> owner) {}

  @Test
  void eachTaggingMayBeAbsent() {
    Codec<Sketch> codec = Codecs.get(Sketch.class);
    assertRoundTrip(
        codec, "{}", new Sketch(Optional.empty(), null, Optional.empty(), Optional.empty()));
    assertRoundTrip(
        codec,
        json("{'shape':'Dot','team':'a'}"),
        new Sketch(Optional.of(new Dot()), null, Optional.empty(), Optional.of(new Team("a"))));
    assertRoundTrip(
        codec,
        json("{'t':'Clear','solid':{}}"),
        new Sketch(Optional.empty(), new Clear(), Optional.of(new Solid()), Optional.empty()));
    assertRefused(codec, json("{'shape':'Oval'}"), UNKNOWN_VARIANT, "$.shape");
    assertRefused(codec, json("{'team':5}"), NO_VARIANT_MATCHED, "$");
  }

  @Test
  void contentWithoutItsTagIsNotDropped() {
    assertRefused(Codecs.get(Sketch.class), json("{'r':2}"), MISSING_FIELD, "$.shape");
    assertRefused(Codecs.get(Sketch.class), json("{'c':2}"), MISSING_FIELD, "$.t");
  }

  @Tagged(tag = "via")
  sealed interface Contact {}

  record Mail(String to) implements Contact {}

  @Untagged
  record Phone(String phone) implements Contact {}

  record Person(int id, @Flatten Optional<Contact> contact) {}

  @Test
  void aUnionWithAFallbackMayBeAbsent() {
    Codec<Person> codec = Codecs.get(Person.class);
    assertRoundTrip(
        codec, json("{'id':1,'via':'Mail','to':'a'}"), new Person(1, Optional.of(new Mail("a"))));
    assertRoundTrip(
        codec, json("{'id':1,'phone':'a'}"), new Person(1, Optional.of(new Phone("a"))));
    assertRoundTrip(codec, json("{'id':1}"), new Person(1, Optional.empty()));
  }

  @Tagged(tag = "unit", ifAbsent = Metres.class)
  sealed interface Length {}

  record Metres(int length) implements Length {}

  record Rope(int id, @Flatten Optional<Length> length) {}

  @Test
  void aUnionWithADefaultVariantMayBeAbsent() {
    Codec<Rope> codec = Codecs.get(Rope.class);
    assertDecodes(codec, json("{'id':1,'length':2}"), new Rope(1, Optional.of(new Metres(2))));
    assertRoundTrip(codec, json("{'id':1}"), new Rope(1, Optional.empty()));
  }

  @Untagged
  sealed interface Scope permits Narrow, Everything {}

  record Narrow(String path) implements Scope {}

  record Everything() implements Scope {}

  record Grant(String role, @Flatten Scope scope) {}

  record Member(@Flatten Optional<Grant> grant) {}

  @Test
  void aVariantWithoutKeysFitsInAGroupThatIsThere() {
    Codec<Member> codec = Codecs.get(Member.class);
    assertRoundTrip(codec, "{}", new Member(Optional.empty()));
    assertRoundTrip(
        codec,
        json("{'role':'a','path':'b'}"),
        new Member(Optional.of(new Grant("a", new Narrow("b")))));
    assertRoundTrip(
        codec, json("{'role':'a'}"), new Member(Optional.of(new Grant("a", new Everything()))));
  }

  @Tagged(tag = "type")
  sealed interface Payload {}

  @Transparent
  record Located(Optional<Circle> circle) implements Payload {}

  @Other
  record Foreign(String type, @Flatten Map<String, Value> rest) implements Payload {}

  record Event(int id, @Flatten Payload payload) {}

  @Test
  void anUnknownVariantKeepsTheKeysThatAreLeft() {
    assertRoundTrip(
        Codecs.get(Event.class),
        json("{'id':1,'type':'New','x':2}"),
        new Event(1, new Foreign("New", Map.of("x", Value.of(2)))));
  }

  @Test
  void aVariantThatWrapsAnOptionalComesBackEmpty() {
    Codec<Payload> codec = Codecs.get(Payload.class);
    assertRoundTrip(
        codec, json("{'type':'Located','r':1}"), new Located(Optional.of(new Circle(1))));
    assertRoundTrip(codec, json("{'type':'Located'}"), new Located(Optional.empty()));
  }

  private static String object(List<String> entries) {
    return json("{" + String.join(",", entries) + "}");
  }
}
