package dev.bytecodec.bench.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ByteCodec on the three documents. The reference refuses any key that a model lacks. */
class DocumentsTest {
  private static Workload document(String name) {
    Path corpus = Workload.corpusFromProperty();
    assumeTrue(corpus != null, "needs -Dcorpus=DIR");
    return Workload.named(name, corpus);
  }

  @ParameterizedTest
  @ValueSource(strings = {"twitter", "twitter-min", "citm", "citm-min", "canada", "canada-min"})
  void decodesAsTheReferenceDoes(String name) throws IOException {
    Checker checker = new Checker(document(name));
    assertThat(checker.judge(Contenders.named(Contenders.SUBJECT), Direction.DECODE, Style.RECORDS))
        .isEqualTo(Verdict.RIGHT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"twitter", "citm", "canada"})
  void encodesBackToTheSameTree(String name) throws IOException {
    Workload workload = document(name);
    byte[] json = workload.messages().get().get(0);
    byte[] again = roundTrip(Codecs.get(workload.model()), json);
    assertThat(tree(again).equals(DocumentsTest::compareScalars, tree(json)))
        .as("the trees are equal")
        .isTrue();
  }

  private static <T> byte[] roundTrip(Codec<T> codec, byte[] json) {
    return codec.encode(codec.decode(json));
  }

  private static JsonNode tree(byte[] json) throws IOException {
    JsonNode tree = new JsonMapper().readTree(json);
    dropNullMembers(tree);
    return tree;
  }

  /** An absent field is written back as null. */
  private static void dropNullMembers(JsonNode node) {
    if (node.isObject()) {
      node.properties().removeIf(member -> member.getValue().isNull());
    }
    node.forEach(DocumentsTest::dropNullMembers);
  }

  /**
   * Some of canada's coordinates are spelled as integers, and come back with a fraction of zero.
   */
  private static int compareScalars(JsonNode left, JsonNode right) {
    if (left.isNumber() && right.isNumber() && (left.isDouble() || right.isDouble())) {
      return Double.compare(left.doubleValue(), right.doubleValue());
    }
    return left.equals(right) ? 0 : 1;
  }
}
