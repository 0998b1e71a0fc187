package dev.bytecodec.tck.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The public test data in the folder that {@code -Dcorpus} names. Without it, a test is skipped.
 */
public final class Corpus {
  private Corpus() {}

  /** Returns a file or folder of the corpus. One that a given corpus lacks fails the test. */
  public static Path path(String relative) {
    String root = System.getProperty("corpus", "");
    assumeFalse(root.isEmpty(), "needs -Dcorpus=DIR");
    Path path = Path.of(root, relative);
    assertThat(path).exists();
    return path;
  }

  /** Returns the files of a folder whose names start with the prefix: sorted, and at least one. */
  public static List<Path> files(String folder, String prefix) {
    try (Stream<Path> all = Files.list(path(folder))) {
      List<Path> files =
          all.filter(file -> file.getFileName().toString().startsWith(prefix)).sorted().toList();
      assertThat(files).as("%s/%s*", folder, prefix).isNotEmpty();
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
