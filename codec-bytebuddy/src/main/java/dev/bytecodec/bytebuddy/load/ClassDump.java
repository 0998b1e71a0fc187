package dev.bytecodec.bytebuddy.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Saves generated classes in the folder that the system property {@value #PROPERTY} names, if it is
 * set.
 */
final class ClassDump {
  static final String PROPERTY = "bytecodec.dump";

  private ClassDump() {}

  static void write(String folder, String className, byte[] classFile) {
    Path file = Path.of(folder, className.replace('.', '/') + ".class");
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, classFile);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ", as -D" + PROPERTY + " asks", e);
    }
  }
}
