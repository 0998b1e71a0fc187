package dev.bytecodec.tests.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.tck.support.Library;
import dev.bytecodec.tck.support.Sources;
import dev.bytecodec.tests.support.ChildJvm;
import dev.bytecodec.tests.support.FormatModule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each format works as a named module, whose reader and writer are in an unexported package. */
class FormatModulesTest {
  private static final String MAIN =
      """
      package shop;

      import dev.bytecodec.*;

      public class Main {
        public record Item(int x) {}

        public static void main(String[] arguments) {
          for (var format : java.util.List.of(FORMATS)) {
            Codec<Item> codec = Codecs.builder().format(format).build().get(Item.class);
            System.out.println(codec.decode(codec.encode(new Item(7))) + " " + codec.tryDecode(new byte[] {-1}).isOk());
          }
        }
      }
      """;

  @Test
  void onTheModulePath(@TempDir Path folder) throws Exception {
    List<FormatModule> formats = FormatModule.ALL;
    List<Path> path = new ArrayList<>(FormatModule.locations().toList());
    formats.forEach(
        format -> format.libraries().forEach(name -> path.add(Library.locationOf(name))));
    Sources sources = new Sources();
    path.forEach(sources::against);
    String requires =
        formats.stream().map(format -> "requires " + format.name() + ";").collect(joining());
    String calls =
        formats.stream().map(format -> format.entryClass() + ".format()").collect(joining(","));
    path.add(
        sources
            .add("module-info", "module shop { " + requires + " exports shop; }")
            .add("shop.Main", MAIN.replace("FORMATS", calls))
            .compileTo(folder.resolve("shop")));
    List<String> launch =
        List.of(
            "--module-path",
            Library.pathWith(path.toArray(Path[]::new)),
            "--module",
            "shop/shop.Main");
    assertThat(ChildJvm.run(folder, launch))
        .filteredOn(line -> !line.startsWith("SLF4J"))
        .hasSameSizeAs(formats)
        .containsOnly("Item[x=7] false");
  }
}
