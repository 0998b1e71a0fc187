package dev.bytecodec.tests.variants;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.NO_VARIANT_MATCHED;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.annotation.Untagged;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Variants that are told apart by trying them. */
class UntaggedTest {
  @Untagged
  sealed interface Reply permits Found, Failed {}

  record Found(@Alias("key") int id, String name) implements Reply {}

  record Failed(String error) implements Reply {}

  private final Codec<Reply> replies = Codecs.get(Reply.class);

  @Test
  void theFirstVariantThatFitsIsTaken() {
    assertRoundTrip(
        Codecs.get(new TypeRef<List<Reply>>() {}),
        json("[{'id':1,'name':'a'},{'error':'gone'}]"),
        List.of(new Found(1, "a"), new Failed("gone")));
    assertDecodes(replies, json("{'error':'x','name':'a','key':1}"), new Found(1, "a"));
    assertDecodes(replies, json("{'id':1.5,'name':'a','error':'x'}"), new Failed("x"));
  }

  @Test
  void theProblemSaysWhyEachVariantFailed() {
    Problem problem = assertRefused(replies, json("{'id':'x'}"), NO_VARIANT_MATCHED, "$");
    assertThat(problem.variants().keySet()).containsExactly("Found", "Failed");
    assertThat(problem.variants().values())
        .extracting(why -> why.kind() + " " + why.path())
        .containsExactly("INVALID_TYPE $.id", "MISSING_FIELD $.error");
    assertThat(problem.message()).contains("Found", "Failed", "id", "error");
  }

  @Test
  void badSyntaxIsNotAMismatch() {
    assertRefused(replies, json("{'id':1,'name':'a','x':tru}"), SYNTAX, "$.x");
  }

  @Untagged
  sealed interface Any permits Whole, Real, Flag, Colour, Word, Pair, Many, Nothing, Empty {}

  @Transparent
  record Whole(long value) implements Any {}

  @Transparent
  record Real(double value) implements Any {}

  @Transparent
  record Flag(boolean value) implements Any {}

  enum Colour implements Any {
    RED
  }

  @Transparent
  record Word(String value) implements Any {}

  @Tuple
  record Pair(int left, String right) implements Any {}

  @Transparent
  record Many(List<Any> items) implements Any {}

  @Transparent
  record Nothing() implements Any {}

  record Empty() implements Any {}

  @Test
  void eachShapeOfVariantComesBack() {
    assertRoundTrip(
        Codecs.get(Any.class),
        json("[1,1.5,true,'RED','red',[1,'a'],[1,2],null,{}]"),
        new Many(
            List.of(
                new Whole(1),
                new Real(1.5),
                new Flag(true),
                Colour.RED,
                new Word("red"),
                new Pair(1, "a"),
                new Many(List.of(new Whole(1), new Whole(2))),
                new Nothing(),
                new Empty())));
  }

  @Untagged
  sealed interface Count permits Small, Label {}

  @Transparent
  record Small(int value) implements Count {}

  @Transparent
  record Label(String value) implements Count {}

  @Test
  void aFractionOrExponentTriesIntegersLast() {
    Codec<Any> any = Codecs.get(Any.class);
    assertRoundTrip(any, "1.0", new Real(1));
    assertDecodes(any, "1e0", new Real(1));
    assertDecodes(any, "9223372036854775808", new Real(0x1p63));
    assertDecodes(Codecs.get(Count.class), "1.0", new Small(1));
    assertRefused(Codecs.get(Count.class), "1.5", NO_VARIANT_MATCHED, "$");
  }

  @Untagged({Even.class, Odd.class})
  sealed interface Parity permits Odd, Even {}

  @Transparent
  record Odd(int value) implements Parity {}

  @Transparent
  record Even(int value) implements Parity {
    Even {
      if (value % 2 != 0) {
        throw new IllegalArgumentException("odd");
      }
    }
  }

  @Test
  void aStatedOrderWinsAndAConstructorMayRefuse() {
    assertRoundTrip(
        Codecs.get(new TypeRef<List<Parity>>() {}), "[2,3]", List.of(new Even(2), new Odd(3)));
  }

  @Untagged(Listed.class)
  sealed interface Partial {}

  record Listed() implements Partial {}

  record Forgotten() implements Partial {}

  @Test
  void aStatedOrderMustBeComplete() {
    assertThat(reasonsAgainst(Partial.class))
        .singleElement()
        .asString()
        .contains("leaves out Forgotten");
  }

  @Tagged(tag = "type")
  sealed interface Event permits Click, Legacy, Bare {}

  record Click(int x) implements Event {}

  @Untagged
  record Legacy(String text) implements Event {}

  @Untagged
  @Transparent
  record Bare(int code) implements Event {}

  @Test
  void anAbsentOrUnknownTagFallsBack() {
    Codec<Event> events = Codecs.get(Event.class);
    assertRoundTrip(events, json("{'type':'Click','x':1}"), new Click(1));
    assertRoundTrip(events, json("{'text':'a'}"), new Legacy("a"));
    assertRoundTrip(events, "7", new Bare(7));
    assertDecodes(events, json("{'type':'Hover','text':'a'}"), new Legacy("a"));
    assertThat(
            assertRefused(events, json("{'type':'Hover'}"), NO_VARIANT_MATCHED, "$")
                .variants()
                .values())
        .extracting(Problem::kind)
        .containsExactly(UNKNOWN_VARIANT, MISSING_FIELD, INVALID_TYPE);
  }

  @Test
  void aKnownTagNeverFallsBack() {
    assertRefused(
        Codecs.get(Event.class), json("{'text':'a','type':'Click'}"), MISSING_FIELD, "$.x");
  }

  sealed interface Level {}

  record Off() implements Level {}

  @Untagged
  @Transparent
  record Custom(String name) implements Level {}

  @Tagged(tag = "t", content = "c")
  sealed interface Cell {}

  @Transparent
  record Formula(String text) implements Cell {}

  @Untagged
  @Transparent
  record Words(List<String> words) implements Cell {}

  @Test
  void externalAndAdjacentTagsFallBackToo() {
    assertRoundTrip(
        Codecs.get(new TypeRef<List<Level>>() {}),
        json("['Off','loud']"),
        List.of(new Off(), new Custom("loud")));
    assertRoundTrip(
        Codecs.get(new TypeRef<List<Cell>>() {}),
        json("[{'t':'Formula','c':'a'},['b','c'],[]]"),
        List.of(new Formula("a"), new Words(List.of("b", "c")), new Words(List.of())));
  }
}
