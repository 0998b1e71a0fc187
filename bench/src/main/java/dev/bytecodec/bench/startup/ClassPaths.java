package dev.bytecodec.bench.startup;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Gives each contender the class path that an application would: a small jar with {@link
 * FirstMessage}, then the contender's own jars. Opening the benchmarks' one large jar would cost
 * more than some of them take.
 */
public final class ClassPaths {
  /** Patterns for the file names of the jars. */
  private static final Map<String, String> JARS =
      Map.of(
          "bytecodec", "(codec-api|codec-bytebuddy|byte-buddy|jspecify)-\\d.*",
          "fastjson2", "fastjson2-\\d.*",
          "wast", "wast-\\d.*",
          "dsljson", "dsl-json-\\d.*",
          "jackson2", "jackson-(annotations|core|databind)-2\\..*",
          "jackson3", "jackson-(annotations-2|core-3|databind-3)\\..*",
          "gson", "gson-\\d.*");

  private static final String PROGRAM =
      "dev/bytecodec/bench/(startup/_?FirstMessage|model/_?OrderStatus).*";

  private final Path program;
  private final List<String> libraries;

  /** Takes the program out of the benchmarks' jar, beside which the build lists its libraries. */
  public ClassPaths(Path benchmarks) throws IOException {
    libraries =
        List.of(
            Files.readString(benchmarks.resolveSibling("libraries.txt"))
                .strip()
                .split(File.pathSeparator));
    program = benchmarks.resolveSibling("first-message.jar");
    try (ZipFile in = new ZipFile(benchmarks.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(program))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        if (entry.getName().matches(PROGRAM)) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          in.getInputStream(entry).transferTo(out);
        }
      }
    }
  }

  /** Tells whether {@link FirstMessage} knows a contender. */
  public static boolean has(String contender) {
    return JARS.containsKey(contender);
  }

  /** Returns the class path for a contender. */
  public String of(String contender) {
    List<String> jars = new ArrayList<>(List.of(program.toString()));
    String own = JARS.getOrDefault(contender, "");
    libraries.stream().filter(jar -> new File(jar).getName().matches(own)).forEach(jars::add);
    return String.join(File.pathSeparator, jars);
  }
}
