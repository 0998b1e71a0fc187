package dev.bytecodec.tests.limits;

import static dev.bytecodec.Problem.Kind.LIMIT_EXCEEDED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecException;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.tests.support.ChildJvm;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default depth fits a stack of 512 KB for every recursive type, interpreted or compiled. */
class StackTest {
  /** Prints what each kind of nesting comes to at the limit and past it. */
  static final class Probe {
    private static final int DEPTH = Limits.defaults().maxDepth();

    public static void main(String[] arguments) throws InterruptedException {
      SmallStack.run(
          () -> {
            for (Nesting nesting : Nesting.values()) {
              System.out.println(nesting + ": " + probe(nesting));
            }
          });
    }

    private static String probe(Nesting nesting) {
      Codec<Object> codec = nesting.codec();
      String deepest = nesting.document(DEPTH, "null");
      try {
        String written = codec.encodeToString(codec.decode(deepest));
        return String.join(
            ", ",
            outcome(codec.tryDecode(written)),
            outcome(codec.tryDecode(nesting.document(DEPTH, "?"))),
            outcome(codec.tryDecode(deepest + "?")),
            outcome(codec.tryDecode(nesting.document(DEPTH + 1, "null"))),
            outcome(codec.tryDecode(nesting.document(DEPTH, "7")))
                .replaceAll("INVALID_TYPE|NO_VARIANT_MATCHED|ok", "read"));
      } catch (CodecException e) {
        return e.getMessage();
      }
    }

    private static String outcome(Result<?> result) {
      if (result.isOk()) {
        return "ok";
      }
      Problem problem = result.problems().get(0);
      boolean sound =
          result.problems().size() == 1
              && !result.isTruncated()
              && !problem.message().contains("stack");
      return sound ? problem.kind().name() : result.toString();
    }
  }

  /** Meets the first syntax error of its JVM with as little of the stack left as can be. */
  static final class Brink {
    public static void main(String[] arguments) throws InterruptedException {
      Codec<Nesting.Link> codec =
          Codecs.builder()
              .limits(Limits.defaults().withMaxDepth(Integer.MAX_VALUE))
              .build()
              .get(Nesting.Link.class);
      SmallStack.run(
          () -> {
            int depth = problemAt(codec, 100_000).pointer().length() / "/next".length() + 20;
            while (problemAt(codec, depth).kind() == LIMIT_EXCEEDED) {
              depth--;
            }
          });
      System.out.println(Codecs.get(int.class).tryDecode("?").problems().get(0).kind());
      System.out.println("%02d".formatted(7));
    }

    private static Problem problemAt(Codec<?> codec, int depth) {
      try {
        throw new IllegalStateException(
            "accepted: " + codec.decode(Nesting.STRUCT.document(depth, "?")));
      } catch (DecodeException e) {
        return e.problems().get(0);
      }
    }
  }

  private static final class SmallStack {
    static void run(Runnable work) throws InterruptedException {
      Thread thread = new Thread(null, work, "small stack", 512 * 1024);
      thread.start();
      thread.join();
    }
  }

  @Test
  void aFailureAtTheEndOfTheStackBreaksNothing(@TempDir Path folder) throws Exception {
    assertThat(ChildJvm.runMain(folder, List.of("-Xint"), Brink.class))
        .containsExactly("SYNTAX", "07");
  }

  /** Compiling in the foreground gives the same mix of frames on every run. */
  @ParameterizedTest
  @ValueSource(strings = {"-Xint", "-XX:TieredStopAtLevel=1"})
  void nothingOverflowsOrIsRefusedTooEarly(String mode, @TempDir Path folder) throws Exception {
    assertThat(ChildJvm.runMain(folder, List.of(mode, "-Xbatch"), Probe.class))
        .hasSameSizeAs(Nesting.values())
        .filteredOn(line -> !line.endsWith(": ok, SYNTAX, SYNTAX, LIMIT_EXCEEDED, read"))
        .isEmpty();
  }
}
