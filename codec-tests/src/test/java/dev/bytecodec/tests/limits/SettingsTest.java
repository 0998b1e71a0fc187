package dev.bytecodec.tests.limits;

import static dev.bytecodec.Problem.Kind.LIMIT_EXCEEDED;
import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.json.Json;
import dev.bytecodec.value.Value;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit can be moved, and its refusal names the method that moves it. */
class SettingsTest {
  private static final Limits DEFAULTS = Limits.defaults();

  static Stream<Arguments> limits() {
    return Stream.of(
        arguments("withMaxDepth", DEFAULTS.withMaxDepth(2), "[[1]]", "[[[]]]"),
        arguments(
            "withMaxDepth",
            DEFAULTS.withMaxDepth(600),
            "[".repeat(600) + "]".repeat(600),
            "[".repeat(601)),
        arguments(
            "withMaxNumberLength",
            DEFAULTS.withMaxNumberLength(32),
            "1".repeat(32),
            "1".repeat(33)),
        arguments(
            "withMaxNumberLength",
            DEFAULTS.withMaxNumberLength(2_000),
            "1".repeat(2_000),
            "1".repeat(2_001)),
        arguments("withMaxExponent", DEFAULTS.withMaxExponent(5), "1e5", "1e6"),
        arguments("withMaxExponent", DEFAULTS.withMaxExponent(20_000), "1e-20000", "1e-20001"),
        arguments("withMaxStreamBytes", DEFAULTS.withMaxStreamBytes(4), "true", "true "));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("limits")
  void theLimitIsExactAndNamed(String setting, Limits limits, String within, String beyond) {
    for (Json format : List.of(Json.strict(), Json.lenient())) {
      Codec<Value> codec = Codecs.builder().format(format).limits(limits).build().get(Value.class);
      assertThat(codec.tryDecode(stream(within)).problems()).isEmpty();

      List<Problem> problems = codec.tryDecode(stream(beyond)).problems();
      assertThat(problems).extracting(Problem::kind).containsExactly(LIMIT_EXCEEDED);
      assertThat(problems.get(0).message()).contains("Limits." + setting);
      assertThat(assertThrows(DecodeException.class, () -> codec.decode(stream(beyond))).problems())
          .isEqualTo(problems);
    }
  }

  @Test
  void theDefaultsAreAsDocumented() {
    assertThat(
            List.of(
                DEFAULTS.maxDepth(),
                DEFAULTS.maxNumberLength(),
                DEFAULTS.maxExponent(),
                DEFAULTS.maxStreamBytes(),
                DEFAULTS.maxProblems(),
                DEFAULTS.maxCollisions()))
        .containsExactly(500, 1_000, 10_000, 256 << 20, 100, 256);
  }

  @Test
  void aLimitEndsTheListAfterTheProblemsBeforeIt() {
    assertProblems(
        Codecs.get(BigDecimal[].class),
        "[true,1e10001,true]",
        "INVALID_TYPE $[0]",
        "LIMIT_EXCEEDED $[1]");
  }

  @Test
  void numbersInKeysAndCoercedStringsHaveTheSameLimits() {
    Codec<Map<BigDecimal, BigInteger>> codec =
        Codecs.builder().coerce().build().get(new TypeRef<>() {});
    for (String document : List.of("{'%s':1}", "{'1':'%s'}")) {
      assertThat(problemOf(codec, json(document.replace("%s", "1e10001"))).message())
          .contains("Limits.withMaxExponent");
      assertThat(problemOf(codec, json(document.replace("%s", "1".repeat(1_001)))).message())
          .contains("Limits.withMaxNumberLength");
    }
  }

  @Test
  void theDepthOfOutputIsNamedToo() {
    Codec<int[][]> codec =
        Codecs.builder().limits(DEFAULTS.withMaxDepth(1)).build().get(int[][].class);
    assertThat(assertUnwritable(codec, new int[1][0], "$[0]").getMessage())
        .contains("Limits.withMaxDepth");
  }

  private static InputStream stream(String document) {
    return new ByteArrayInputStream(document.getBytes(UTF_8));
  }
}
