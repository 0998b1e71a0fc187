package dev.bytecodec.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.tck.support.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program in a new JVM of the running JDK, for what only a fresh or quiet one can show. */
public final class ChildJvm {
  private static final int HANG_MINUTES = 5;

  private ChildJvm() {}

  /**
   * Runs a main class of the tests with only the library and the tests' support beside it, as
   * {@link #run} does.
   */
  public static List<String> runMain(
      Path folder, List<String> options, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(options);
    Path support = Library.locationOf(Library.class.getName());
    all.addAll(
        List.of(
            "-cp", Library.pathWith(Library.locationOf(main.getName()), support), main.getName()));
    all.addAll(List.of(arguments));
    return run(folder, all);
  }

  /**
   * Checks that {@code java} succeeds and prints nothing to standard error, and returns the lines
   * of its standard output.
   *
   * @param folder where the output is kept
   */
  public static List<String> run(Path folder, List<String> arguments)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.command().addAll(arguments);
    // The launcher announces each of these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(HANG_MINUTES, TimeUnit.MINUTES)).as("the JVM ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(err)).as("standard error").isEmpty();
    assertThat(process.exitValue()).as("exit status after: %s", Files.readString(out)).isZero();
    return Files.readAllLines(out);
  }
}
