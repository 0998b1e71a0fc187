package dev.bytecodec.tck.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Result;
import dev.bytecodec.value.Value;
import java.util.List;
import java.util.Random;

/** Checks on documents that are typed out in a text format. */
public final class Documents {
  private Documents() {}

  /** Returns each problem as its kind, path, line and column, as in {@code SYNTAX $.a 2:3}. */
  public static List<String> places(Result<?> result) {
    return result.problems().stream()
        .map(p -> p.kind() + " " + p.path() + " " + p.line() + ":" + p.column())
        .toList();
  }

  /** Checks that a document has one problem, at a place and with these words in its message. */
  public static void assertProblem(Codec<?> codec, String document, String place, String words) {
    Result<?> result = codec.tryDecode(document);
    assertThat(places(result)).as("%s: %s", document, result).containsExactly(place);
    assertThat(result.problems().get(0).message()).contains(words);
  }

  /** Checks the exact text that a value is written as, and that it is read back. */
  public static <T> void assertWritten(Codec<T> codec, T value, String document) {
    assertThat(codec.encodeToString(value)).isEqualTo(document);
    assertThat(codec.decode(document)).isEqualTo(value);
  }

  /**
   * Damages a document at random, again and again. Whatever comes of it is problems inside the
   * input, or a tree that is written and read back the same.
   */
  public static void assertSurvivesDamage(Codec<Value> codec, String document, String marks) {
    Random random = new Random(document.length());
    for (int round = 0; round < 600; round++) {
      StringBuilder damaged = new StringBuilder(document);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        int at = random.nextInt(damaged.length());
        char mark = marks.charAt(random.nextInt(marks.length()));
        damaged.replace(at, at + random.nextInt(3), random.nextInt(4) == 0 ? "" : "" + mark);
      }
      byte[] bytes = damaged.toString().getBytes(UTF_8);
      Result<Value> result = codec.tryDecode(bytes);
      assertThat(result.problems())
          .allMatch(problem -> problem.offset() <= bytes.length && !problem.message().isEmpty());
      if (result.isOk()) {
        assertComesBackUnlessAKeyRepeats(codec, result.value());
      }
    }
  }

  private static void assertComesBackUnlessAKeyRepeats(Codec<Value> codec, Value tree) {
    try {
      assertThat(codec.decode(codec.encode(tree))).isEqualTo(tree);
    } catch (EncodeException e) {
      assertThat(e).hasMessageContaining("a key twice");
    }
  }
}
