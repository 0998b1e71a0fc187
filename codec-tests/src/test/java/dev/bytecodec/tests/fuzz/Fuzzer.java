package dev.bytecodec.tests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * What Jazzer calls. From the root of the project:
 *
 * <pre>
 * mvn test-compile -pl codec-tests -am -Dfuzz=typed -Dfuzz.seconds=600
 * </pre>
 *
 * <p>The targets are {@code typed}, {@code value}, {@code skipping} and {@code lenient}. A finding
 * fails the build, and its input is left in {@code codec-tests/target} as {@code crash-*}. Once it
 * is fixed, add that file to {@code src/test/resources/fuzz/seeds}, which the usual tests replay.
 */
public final class Fuzzer {
  private static FuzzTarget target;

  private Fuzzer() {}

  /**
   * Takes the name of a target, and makes the folder in which its inputs are kept from run to run.
   */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = FuzzTarget.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    Files.createDirectories(Path.of("fuzz-" + arguments[0]));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    target.check(input);
  }
}
