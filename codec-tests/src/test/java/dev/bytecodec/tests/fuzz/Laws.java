package dev.bytecodec.tests.fuzz;

import static dev.bytecodec.Problem.Kind.END_OF_INPUT;
import static dev.bytecodec.Problem.Kind.LIMIT_EXCEEDED;
import static dev.bytecodec.Problem.Kind.SYNTAX;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.ProblemRenderer;
import dev.bytecodec.Result;
import dev.bytecodec.tck.internal.InputPath;
import dev.bytecodec.tests.support.Samples;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * What holds for one type on any input at all. Any exception but a {@link DecodeException} breaks
 * it too.
 */
final class Laws<T> {
  /**
   * Output may be longer or deeper than its input: {@code 1e2000} as an integer, or one element as
   * a list.
   */
  private static final CodecRegistry ROOMY =
      Codecs.builder()
          .limits(
              Limits.defaults()
                  .withMaxDepth(2_000)
                  .withMaxNumberLength(20_000)
                  .withMaxExponent(20_000))
          .build();

  private static final Set<Problem.Kind> MALFORMED = EnumSet.of(SYNTAX, END_OF_INPUT);

  private final Codec<T> codec;
  private final Codec<T> roomy;

  Laws(CodecRegistry registry, Class<T> type) {
    this.codec = registry.get(type);
    this.roomy = ROOMY.get(type);
  }

  /** Checks the laws, given Jackson's reading of the input, and returns the result. */
  Result<T> check(byte[] input, Optional<Reading> reading) {
    Result<T> result = Proportion.tryDecode(codec, input);
    checkDecodeAgrees(codec, input, result, Object::equals);
    Result<T> inRange = InputPath.RANGE_AMONG_CLOSERS.tryDecode(codec, input);
    require(
        inRange.problems().equals(result.problems()),
        "the bytes around a range do not count",
        result,
        inRange);
    if (result.isOk()) {
      require(
          reading.isPresent() && !reading.get().isTooLarge(),
          "only JSON within the limits is accepted",
          result);
      T again = roomy.decode(roomy.encode(result.value()));
      require(again.equals(result.value()), "a value comes back from its encoding", result, again);
    } else {
      checkProblems(input, result, reading.isPresent());
    }
    return result;
  }

  /** Checks that Jackson's spelling of a document has the same value, or the same problems. */
  void checkRespelled(Reading reading, Result<T> result) {
    Result<T> other = codec.tryDecode(reading.respelled());
    require(
        Samples.places(other.problems()).equals(Samples.places(result.problems())),
        "spelling changes no problem",
        result,
        other);
    if (result.isOk()) {
      require(
          written(other.value()).means(written(result.value())),
          "spelling changes no value",
          result,
          other);
    }
  }

  /** Returns how Jackson reads the encoding of a value. */
  Reading written(T value) {
    return Reading.strict(roomy.encode(value))
        .orElseThrow(() -> new AssertionError("what is written is JSON"));
  }

  static <T> void checkDecodeAgrees(
      Codec<T> codec, byte[] input, Result<T> result, BiPredicate<T, T> same) {
    try {
      T value = codec.decode(input);
      require(
          result.isOk() && same.test(value, result.value()),
          "tryDecode has decode's value",
          result,
          value);
    } catch (DecodeException e) {
      require(
          result.problems().containsAll(e.problems()), "tryDecode has decode's problem", result, e);
    }
  }

  private static void checkProblems(byte[] input, Result<?> result, boolean isJson) {
    checkOrder(input, result, isJson);
    List<Problem> problems = result.problems();
    require(
        ProblemRenderer.render("input", input, problems).lines().count() == 3L * problems.size(),
        "each problem is rendered on three lines",
        result);
  }

  /** Checks what holds for the problems of a format that is read in the order of its bytes. */
  static void checkOrder(byte[] input, Result<?> result, boolean wellFormed) {
    List<Problem> problems = result.problems();
    require(
        problems.subList(0, problems.size() - 1).stream().noneMatch(Laws::endsReading),
        "nothing follows a problem that ends the reading",
        result);
    checkList(input, result, wellFormed);
  }

  private static boolean endsReading(Problem problem) {
    return MALFORMED.contains(problem.kind()) || problem.kind() == LIMIT_EXCEEDED;
  }

  /** Checks what holds for a list of problems in any format. */
  static void checkList(byte[] input, Result<?> result, boolean wellFormed) {
    List<Problem> problems = result.problems();
    long offset = 0;
    boolean ended = false;
    for (Problem problem : problems) {
      require(!(ended && endsReading(problem)), "only one problem ends the reading", result);
      require(
          problem.offset() >= offset && problem.offset() <= input.length,
          "problems are in order, and in the input",
          result);
      require(
          !wellFormed || !MALFORMED.contains(problem.kind()),
          "well-formed input is not called malformed",
          result);
      require(
          problem.toString().chars().noneMatch(Character::isISOControl),
          "a message has no control character",
          result);
      offset = problem.offset();
      ended |= endsReading(problem);
    }
    require(wellFormed || ended || result.isTruncated(), "malformed input is called so", result);
    require(new HashSet<>(problems).size() == problems.size(), "no problem is told twice", result);
  }

  /** Fails with the law and the evidence, which costs nothing to describe while the law holds. */
  static void require(boolean holds, String law, Object... evidence) {
    if (!holds) {
      throw new AssertionError("broken: " + law + "\n" + Arrays.toString(evidence));
    }
  }
}
