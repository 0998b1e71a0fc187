package dev.bytecodec.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.tck.internal.InputPath;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks samples through every input path, with {@code decode} and {@code tryDecode}, and every
 * encode target.
 *
 * <p>Documents are taken as they are; {@link #json} saves escaping their quotes.
 */
public final class Samples {
  /** A longer sample is cut at evenly spread places rather than at each. */
  private static final int MAX_CUTS = 400;

  private Samples() {}

  /** Returns the text with each single quote made a double one. */
  public static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  /** Checks that the document decodes to the value, and that the value encodes to the document. */
  public static <T extends @Nullable Object> void assertRoundTrip(
      Codec<T> codec, String document, T value) {
    assertDecodes(codec, document, value);
    assertEncodes(codec, value, document);
  }

  /** Checks that each input path gives the value, and that each truncation is refused. */
  public static <T extends @Nullable Object> void assertDecodes(
      Codec<T> codec, String document, T expected) {
    assertDecodes(codec, document.getBytes(UTF_8), expected);
  }

  /** Checks that each input path gives the value, and that each truncation is refused. */
  public static <T extends @Nullable Object> void assertDecodes(
      Codec<T> codec, byte[] document, T expected) {
    byte[] original = document.clone();
    for (InputPath path : InputPath.values()) {
      if (path.carries(document)) {
        Values.assertSame(path.decode(codec, document), expected, path + " of " + show(document));
        Values.assertSame(
            path.tryDecode(codec, document).value(),
            expected,
            "tryDecode, " + path + " of " + show(document));
      }
    }
    assertThat(document).as("the input after decoding").isEqualTo(original);
    assertTruncationsRefused(codec, document);
  }

  /** Checks that each encode target gets the document. */
  public static <T extends @Nullable Object> void assertEncodes(
      Codec<T> codec, T value, String document) {
    byte[] expected = document.getBytes(UTF_8);
    assertThat(codec.encodeToString(value)).isEqualTo(document);
    assertThat(codec.encode(value)).isEqualTo(expected);

    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    codec.encode(value, stream);
    assertThat(stream.toByteArray()).isEqualTo(expected);

    int size = expected.length;
    for (ByteBuffer buffer : List.of(ByteBuffer.allocate(size), ByteBuffer.allocateDirect(size))) {
      codec.encode(value, buffer);
      assertThat(buffer.flip()).isEqualTo(ByteBuffer.wrap(expected));
    }
  }

  /** Checks the kind and path of the problem that each input path reports, and returns it. */
  public static Problem assertRefused(
      Codec<?> codec, String document, Problem.Kind kind, String path) {
    Problem problem = problemOf(codec, document);
    assertThat(problem.kind() + " at " + problem.path())
        .as("%s: %s", show(document.getBytes(UTF_8)), problem.message())
        .isEqualTo(kind + " at " + path);
    return problem;
  }

  /** Checks that each input path reports one and the same problem, and returns it. */
  public static Problem problemOf(Codec<?> codec, String document) {
    return problemOf(codec, document.getBytes(UTF_8));
  }

  /**
   * Checks that each input path reports one and the same problem, which {@code tryDecode} lists
   * too, and returns it.
   */
  public static Problem problemOf(Codec<?> codec, byte[] document) {
    Problem first = problemOn(InputPath.ARRAY, codec, document);
    for (InputPath path : InputPath.values()) {
      if (path.carries(document)) {
        assertThat(problemOn(path, codec, document))
            .as("%s of %s", path, show(document))
            .isEqualTo(first);
      }
    }
    assertThat(resultOf(codec, document).problems())
        .as("tryDecode of %s", show(document))
        .contains(first);
    return first;
  }

  /**
   * Checks all that {@code tryDecode} reports on each input path, and that {@code decode} reports
   * one of them.
   *
   * @param places each problem in order, as in {@code MISSING_FIELD $.name}
   */
  public static List<Problem> assertProblems(Codec<?> codec, String document, String... places) {
    byte[] bytes = document.getBytes(UTF_8);
    Result<?> result = resultOf(codec, bytes);
    assertThat(places(result.problems())).as("%s: %s", show(bytes), result).containsExactly(places);
    assertThat(result.isTruncated()).as("truncated").isFalse();
    assertThat(result.problems()).contains(problemOn(InputPath.ARRAY, codec, bytes));
    return result.problems();
  }

  /** Returns the kind and path of each problem, as in {@code MISSING_FIELD $.name}. */
  public static List<String> places(List<Problem> problems) {
    return problems.stream().map(problem -> problem.kind() + " " + problem.path()).toList();
  }

  /**
   * Checks that {@code tryDecode} finds the same problems on each input path, and returns the
   * result.
   */
  public static Result<?> resultOf(Codec<?> codec, byte[] document) {
    Result<?> first = codec.tryDecode(document);
    for (InputPath path : InputPath.values()) {
      if (path.carries(document)) {
        assertThat(path.tryDecode(codec, document).problems())
            .as("tryDecode, %s of %s", path, show(document))
            .isEqualTo(first.problems());
      }
    }
    return first;
  }

  /** Checks that encoding fails at the path, and returns the exception. */
  public static <T extends @Nullable Object> EncodeException assertUnwritable(
      Codec<T> codec, T value, String path) {
    EncodeException failure = assertThrows(EncodeException.class, () -> codec.encode(value));
    assertThat(failure.path()).isEqualTo(path);
    return failure;
  }

  /** Checks that the type cannot be bound, and returns the reasons. */
  public static List<String> reasonsAgainst(Type type) {
    return assertThrows(DefinitionException.class, () -> Codecs.get(type)).reasons();
  }

  private static Problem problemOn(InputPath path, Codec<?> codec, byte[] document) {
    List<Problem> problems =
        assertThrows(
                DecodeException.class,
                () -> path.decode(codec, document),
                () -> path + " of " + show(document))
            .problems();
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  /** A number on its own is left out, since a part of one is a number too. */
  private static void assertTruncationsRefused(Codec<?> codec, byte[] document) {
    int end = document.length;
    while (end > 0 && document[end - 1] >= 0 && document[end - 1] <= ' ') {
      end--;
    }
    if (end == 0 || Character.isDigit(document[end - 1])) {
      return;
    }
    for (int cut = end - 1; cut >= 0; cut -= 1 + end / MAX_CUTS) {
      int length = cut;
      byte[] prefix = Arrays.copyOf(document, length);
      Problem alone = problemOn(InputPath.ARRAY, codec, prefix);
      // In place, the bytes after the range are just those that would make it valid.
      DecodeException inPlace =
          assertThrows(DecodeException.class, () -> codec.decode(document, 0, length));
      assertThat(inPlace.problems()).as("%s in place", show(prefix)).containsExactly(alone);
      assertThat(codec.tryDecode(document, 0, length).problems())
          .as("tryDecode of %s", show(prefix))
          .contains(alone);
    }
  }

  private static String show(byte[] document) {
    return new String(document, 0, Math.min(document.length, 200), UTF_8);
  }
}
