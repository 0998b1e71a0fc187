package dev.bytecodec.tests.adapters;

import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.MapAccess;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.SeqAccess;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** An adapter that catches a failure reads the value again, or goes on without it. */
class RetryTest {
  record Point(int x, int y) {}

  private static final Script NONE = new Script("none");

  @Test
  void aValueIsReadAgainFromItsStart() {
    Codec<Script> codec =
        Script.reading(in -> orElse(() -> in.read(Point.class), () -> in.read(Value.class)));
    assertDecodes(codec, json("{'x':1,'y':2}"), new Script(new Point(1, 2)));
    assertDecodes(
        codec, json("{'x':1,'y':[2]}"), new Script(Value.object("x", 1, "y", List.of(2))));
  }

  @Test
  void aValueThatIsGivenUpIsSkippedAndItsProblemsForgotten() {
    Codec<List<Script>> codec =
        Script.registry(in -> orElse(() -> in.read(Point.class), NONE::result), Encoder::writeNull)
            .get(new TypeRef<>() {});
    assertDecodes(
        codec,
        json("[{'x':[[1]]},5,{'x':1,'y':2}]"),
        List.of(NONE, NONE, new Script(new Point(1, 2))));
    assertThat(codec.tryDecode(json("[{'x':'a'},{}] x")).problems())
        .extracting(Problem::kind)
        .containsExactly(SYNTAX);
    assertRefused(codec, json("[{'x':'a','y':01}]"), SYNTAX, "$[0].y");
  }

  @Test
  void anElementIsRetriedInItsPlace() {
    Codec<Script> codec =
        Script.reading(
            in -> {
              List<Object> all = new ArrayList<>();
              for (SeqAccess seq = in.readSeq(); seq.hasNext(); ) {
                Decoder element = seq.next();
                all.add(orElse(element::readInt, () -> orElse(element::readString, NONE::result)));
              }
              return all;
            });
    assertDecodes(
        codec, json("[1,'a',1.5,{'b':[]},2]"), new Script(List.of(1, "a", "none", "none", 2)));
  }

  @Test
  void aContainerIsReadAgainAfterAFailureInsideIt() {
    Codec<Script> codec =
        Script.reading(
            in -> orElse(() -> in.readSeq().next().readInt(), () -> in.read(Value.class)));
    assertDecodes(codec, json("['a',2]"), new Script(Value.array("a", 2)));
    assertDecodes(codec, "[]", new Script(Value.array()));
  }

  @Test
  void aContainerIsGivenUpAfterAFailureInsideIt() {
    Codec<Script> codec = Script.reading(in -> orElse(() -> sumOfValues(in), NONE::result));
    assertDecodes(codec, json("{'a':1,'b':'x','c':3}"), NONE);
  }

  @Test
  void catchingAFailureNeverMakesBadSyntaxGood() {
    Codec<Script> codec = Script.reading(in -> orElse(() -> sumOfValues(in), NONE::result));
    for (String document : List.of("{'a':1 'b':2}", "{'a':01}", "{'a':1,}", "{'a':1,'b'}")) {
      assertThat(problemOf(codec, json(document)).kind()).as(document).isEqualTo(SYNTAX);
    }
  }

  private static int sumOfValues(Decoder in) {
    int sum = 0;
    for (MapAccess map = in.readMap(); map.nextKey() != null; ) {
      sum += map.value().readInt();
    }
    return sum;
  }

  private static Object orElse(Supplier<Object> first, Supplier<Object> second) {
    try {
      return first.get();
    } catch (ReadFailure failure) {
      return second.get();
    }
  }
}
