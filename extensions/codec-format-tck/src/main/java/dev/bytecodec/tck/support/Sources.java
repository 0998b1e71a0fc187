package dev.bytecodec.tck.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Compiles Java against the library while a test runs: for types too wide to write out, and for
 * those that need a loader, a module or compiler options of their own.
 *
 * <pre>{@code
 * Path classes = new Sources().add("app.Point", "package app; public record Point(int x) {}").compileTo(folder);
 * Class<?> point = Sources.loader(classes).loadClass("app.Point");
 * }</pre>
 */
public final class Sources {
  private final Map<String, String> sources = new LinkedHashMap<>();
  private final List<String> options = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
  private final List<Path> dependencies = new ArrayList<>();

  /** Adds the source of a top-level class, or of {@code module-info}. */
  public Sources add(String className, String source) {
    sources.put(className, source);
    return this;
  }

  /** Adds options of {@code javac}. Without any, the names of parameters are not recorded. */
  public Sources options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Lets the sources use classes that were compiled earlier. */
  public Sources against(Path classes) {
    dependencies.add(classes);
    return this;
  }

  /** Compiles into a folder, made if need be, and returns it. */
  public Path compileTo(Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(List.of("-d", folder.toString()));
    arguments.add(sources.containsKey("module-info") ? "--module-path" : "--class-path");
    arguments.add(Library.pathWith(dependencies.toArray(new Path[0])));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey().replace('.', '/') + ".java");
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(new String[0]));
    assertThat(status).as("%s", log.toString(UTF_8)).isZero();
    return folder;
  }

  /** Returns a new loader of compiled classes, below the loader of the tests and the library. */
  public static URLClassLoader loader(Path classes) {
    return loader(Sources.class.getClassLoader(), List.of(classes));
  }

  /** Returns a new loader of jars or folders, below the given one. */
  public static URLClassLoader loader(@Nullable ClassLoader parent, List<Path> entries) {
    try {
      URL[] urls = new URL[entries.size()];
      for (int i = 0; i < urls.length; i++) {
        urls[i] = entries.get(i).toUri().toURL();
      }
      return new URLClassLoader(urls, parent);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
