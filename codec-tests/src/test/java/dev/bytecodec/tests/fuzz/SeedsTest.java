package dev.bytecodec.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.tck.support.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Replays the seeds of the fuzzer, without it. Those named {@code good-*} are documents that every
 * target accepts, and the typed one refuses the rest.
 */
class SeedsTest {
  static Stream<Path> seeds() throws IOException {
    try (Stream<Path> files =
        Files.list(Library.locationOf(SeedsTest.class.getName()).resolve("fuzz/seeds"))) {
      return files.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyTargetKeepsItsLaws(Path seed) throws IOException {
    for (FuzzTarget target : FuzzTarget.values()) {
      boolean accepted = target.check(Files.readAllBytes(seed));
      if (isGood(seed) || target == FuzzTarget.TYPED) {
        assertThat(accepted).as("%s accepts", target).isEqualTo(isGood(seed));
      }
    }
  }

  private static boolean isGood(Path seed) {
    return seed.getFileName().toString().startsWith("good-");
  }
}
