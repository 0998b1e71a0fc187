package dev.bytecodec.tests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * What Jazzer calls. From the root of the project:
 *
 * <pre>
 * mvn test-compile -pl codec-tests -am -Dfuzz=typed -Dfuzz.seconds=600
 * </pre>
 *
 * <p>The targets are {@code typed}, {@code value}, {@code skipping} and {@code lenient} for JSON,
 * and {@code cbor}, {@code msgpack}, {@code avro}, {@code yaml}, {@code toml}, {@code xml} and
 * {@code form}. A finding fails the build, and its input is left in {@code codec-tests/target} as
 * {@code crash-*}. Once it is fixed, add that file to {@code src/test/resources/fuzz/seeds}, which
 * the usual tests replay.
 */
public final class Fuzzer {
  private static Consumer<byte[]> target;

  private Fuzzer() {}

  /**
   * Takes the name of a target, and makes the folder in which its inputs are kept from run to run.
   */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    String name = arguments[0].toUpperCase(Locale.ROOT);
    Path inputs = Files.createDirectories(Path.of("fuzz-" + arguments[0]));
    for (BinaryTarget binary : BinaryTarget.values()) {
      if (binary.name().equals(name)) {
        target = binary::check;
        save(binary.seeds(), inputs);
        return;
      }
    }
    for (TextTarget text : TextTarget.values()) {
      if (text.name().equals(name)) {
        target = text::check;
        save(text.seeds(), inputs);
        return;
      }
    }
    if (name.equals("AVRO")) {
      AvroTarget avro = new AvroTarget();
      target = avro::check;
      save(avro.seeds(), inputs);
    } else {
      target = FuzzTarget.valueOf(name)::check;
    }
  }

  private static void save(List<byte[]> seeds, Path folder) throws IOException {
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(folder.resolve("seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    target.accept(input);
  }
}
