package dev.bytecodec.tests.errors;

import static dev.bytecodec.Problem.Kind.END_OF_INPUT;
import static dev.bytecodec.Problem.Kind.LIMIT_EXCEEDED;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.OmitIf.When;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Input and values past a limit are refused, and those just within it are not. */
class LimitsTest {
  record Listing(List<String> names) {}

  record Link(@OmitIf(When.NULL) @Nullable Link next) {}

  record Bag(List<Bag> bags) {}

  static class Node {
    public @Nullable Node next;
    public Map<String, Node> named = new HashMap<>();
  }

  private final Codec<Link> links = Codecs.get(Link.class);

  @Test
  void fiveHundredLevelsAreReadAndWrittenAndNoMore() {
    Link deepest = links.decode(chain(500));
    assertEncodes(links, deepest, chain(500));
    Problem problem = assertRefused(links, chain(501), LIMIT_EXCEEDED, "$" + ".next".repeat(500));
    assertThat(problem.message())
        .isEqualTo("nesting is deeper than 500 levels; raise Limits.withMaxDepth to read it");
    assertUnwritable(links, new Link(deepest), "$" + ".next".repeat(500));
  }

  @Test
  void skippedLevelsCountTogetherWithThoseThatAreRead() {
    assertDecodes(links, json("{'?':" + "[".repeat(499) + "]".repeat(499) + "}"), new Link(null));
    assertRefused(
        links,
        json("{'?':" + "[".repeat(500) + "]".repeat(500) + "}"),
        LIMIT_EXCEEDED,
        "$[\"?\"]" + "[0]".repeat(499));
    assertThat(problemOf(links, json("{'a':".repeat(100_000))).kind()).isEqualTo(LIMIT_EXCEEDED);
  }

  @Test
  void siblingsDoNotAddUpToDepth() {
    Codec<Bag> codec = with(Limits.defaults().withMaxDepth(4)).get(Bag.class);
    Bag bag = new Bag(Collections.nCopies(20, new Bag(List.of())));
    assertDecodes(codec, codec.encode(bag), bag);
    assertDecodes(
        codec, json("{'?':[" + "[{}],{'a':[]},".repeat(20) + "0],'bags':[]}"), new Bag(List.of()));
    assertRefused(codec, json("{'bags':[{'bags':[{"), LIMIT_EXCEEDED, "$.bags[0].bags[0]");
  }

  @Test
  void arraysAndMapsAreLevelsToo() {
    CodecRegistry flat = with(Limits.defaults().withMaxDepth(1));
    assertRefused(flat.get(double[][].class), "[[]]", LIMIT_EXCEEDED, "$[0]");
    assertUnwritable(flat.get(double[][].class), new double[1][0], "$[0]");
    assertRefused(
        flat.get(new TypeRef<Map<String, Map<String, Long>>>() {}),
        json("{'a':{}}"),
        LIMIT_EXCEEDED,
        "$.a");
  }

  @Test
  void aCycleIsRefusedAndASharedValueIsNot() {
    Codec<Node> codec = Codecs.get(Node.class);
    Node node = new Node();
    node.next = new Node();
    node.named.put("a", node.next);
    assertEncodes(
        codec,
        node,
        json("{'next':{'next':null,'named':{}},'named':{'a':{'next':null,'named':{}}}}"));
    node.next = node;
    assertThat(assertUnwritable(codec, node, "$" + ".next".repeat(500)).getMessage())
        .contains("cycle")
        .hasSizeLessThan(400);
  }

  @Test
  void withoutALimitAnExhaustedStackIsStillACodecException() {
    CodecRegistry unlimited = with(Limits.defaults().withMaxDepth(Integer.MAX_VALUE));
    for (String opening : List.of("{'next':", "{'?':")) {
      DecodeException failure =
          assertThrows(
              DecodeException.class,
              () -> unlimited.get(Link.class).decode(json(opening).repeat(200_000)));
      assertThat(failure.problems().get(0).kind()).isIn(LIMIT_EXCEEDED, END_OF_INPUT);
    }
    Node node = new Node();
    node.next = node;
    assertThrows(EncodeException.class, () -> unlimited.get(Node.class).encode(node));
  }

  @Test
  void aNumberHasALongestSpellingAlsoWhereItIsSkipped() {
    String longest = "1." + "0".repeat(998);
    assertDecodes(Codecs.get(int.class), longest, 1);
    for (Class<?> type :
        List.of(
            int.class,
            double.class,
            float.class,
            BigDecimal.class,
            BigInteger.class,
            Instant.class)) {
      assertRefused(Codecs.get(type), longest + "0", LIMIT_EXCEEDED, "$");
    }
    assertRefused(links, json("{'x':" + longest + "0}"), LIMIT_EXCEEDED, "$.x");
    assertDecodes(
        with(Limits.defaults().withMaxNumberLength(1_001)).get(int.class), longest + "0", 1);
  }

  @Test
  void aBigNumberHasALargestExponent() {
    assertDecodes(Codecs.get(BigDecimal.class), "1e-10000", new BigDecimal("1e-10000"));
    assertRefused(Codecs.get(BigDecimal.class), "1e-10001", LIMIT_EXCEEDED, "$");
    assertRefused(Codecs.get(BigInteger.class), "1e999999999", LIMIT_EXCEEDED, "$");
  }

  private static String chain(int levels) {
    return json("{'next':".repeat(levels - 1) + "{" + "}".repeat(levels));
  }

  private static CodecRegistry with(Limits limits) {
    return Codecs.builder().limits(limits).build();
  }

  @Test
  void anEmptyListAndAnObjectEachTakeALevelWhenWritten() {
    CodecRegistry flat = Codecs.builder().limits(Limits.defaults().withMaxDepth(1)).build();
    Codec<Listing> listings = flat.get(Listing.class);
    assertThat(
            assertThrows(EncodeException.class, () -> listings.encode(new Listing(List.of())))
                .path())
        .isEqualTo("$.names");
    Codec<Listing[]> arrays = flat.get(Listing[].class);
    Listing[] one = {new Listing(List.of())};
    assertThat(assertThrows(EncodeException.class, () -> arrays.encode(one)).path())
        .isEqualTo("$[0]");
    assertThat(arrays.encodeToString(new Listing[0])).isEqualTo("[]");
  }
}
