package dev.bytecodec.tck.support;

import dev.bytecodec.Codecs;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the library under test is, for compilers, class loaders and child JVMs. */
public final class Library {
  private Library() {}

  public static Path api() {
    return locationOf(Codecs.class.getName());
  }

  public static Path generator() {
    return locationOf("dev.bytecodec.bytebuddy.ByteBuddyEngine");
  }

  public static Path kit() {
    return locationOf("dev.bytecodec.kit.tree.TreeFormat");
  }

  /** Returns the jars or folders that a user's one dependency brings. */
  public static List<Path> entries() {
    return List.of(
        api(),
        generator(),
        locationOf("net.bytebuddy.ByteBuddy"),
        locationOf("org.jspecify.annotations.Nullable"));
  }

  /** Returns a class path or module path of the library and the given entries. */
  public static String pathWith(Path... more) {
    return Stream.concat(entries().stream(), Stream.of(more))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Returns the jar or folder that a class was loaded from. */
  public static Path locationOf(String className) {
    try {
      Class<?> type = Class.forName(className, false, Library.class.getClassLoader());
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
