package dev.bytecodec.bench.contest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.bench.report.Cells;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** This JVM, and new ones of the same JDK. */
public final class Jvm {
  private Jvm() {}

  /** What a JVM printed, and the time from its launch to its exit. */
  record Exit(List<String> lines, long nanos) {
    double lastNumber() {
      return Double.parseDouble(lines.get(lines.size() - 1));
    }
  }

  /** Returns a sentence on the JVM and the machine. */
  public static String describe() {
    return Cells.format(
        "%s %s on %s %s with %d processors.",
        System.getProperty("java.vm.name"),
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
  }

  /** Returns the jar that the benchmarks are running from. */
  public static Path jar() {
    try {
      return Path.of(Jvm.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot tell where the jar is", e);
    }
  }

  /** Runs a class from this JVM's class path. */
  static Exit run(List<String> flags, Class<?> main, Object... args) throws IOException {
    return runOn(System.getProperty("java.class.path"), flags, main, args);
  }

  static Exit runOn(String classPath, List<String> flags, Class<?> main, Object... args)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath, main.getName()));
    for (Object arg : args) {
      command.add(arg.toString());
    }
    Path errors = Files.createTempFile("bench", ".err");
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
      long start = System.nanoTime();
      Process process = builder.start();
      byte[] output = process.getInputStream().readAllBytes();
      int status = process.waitFor();
      long nanos = System.nanoTime() - start;
      if (status != 0) {
        throw new ForkFailure(new String(Files.readAllBytes(errors), UTF_8));
      }
      return new Exit(new String(output, UTF_8).lines().toList(), nanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for " + main.getName());
    } finally {
      Files.delete(errors);
    }
  }
}
