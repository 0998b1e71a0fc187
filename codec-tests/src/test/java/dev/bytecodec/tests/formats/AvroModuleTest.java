package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.tck.support.Library;
import dev.bytecodec.tck.support.Sources;
import dev.bytecodec.tests.support.ChildJvm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One {@code requires} is enough, though Apache Avro is an automatic module. */
class AvroModuleTest {
  private static final String MAIN =
      """
      package shop;
      import dev.bytecodec.*;
      import dev.bytecodec.avro.*;
      public class Main {
        public record Item(int x) {}
        public static void main(String[] arguments) {
          Codec<Item> codec = Codecs.builder().format(Avro.format()).build().get(Item.class);
          var bytes = new java.io.ByteArrayOutputStream();
          try (var file = AvroFiles.writer(codec, bytes, org.apache.avro.file.CodecFactory.bzip2Codec())) {
            file.write(new Item(7));
          }
          System.out.println(AvroFiles.read(codec, new java.io.ByteArrayInputStream(bytes.toByteArray())).toList());
        }
      }
      """;

  @Test
  void onTheModulePath(@TempDir Path folder) throws Exception {
    List<Path> modules =
        Stream.of(
                "dev.bytecodec.avro.Avro",
                "dev.bytecodec.kit.tree.TreeFormat",
                "org.apache.avro.Schema",
                "com.fasterxml.jackson.annotation.JsonValue",
                "com.fasterxml.jackson.core.JsonParser",
                "com.fasterxml.jackson.databind.JsonNode",
                "org.apache.commons.codec.Encoder",
                "org.apache.commons.compress.CompressException",
                "org.apache.commons.io.IOUtils",
                "org.apache.commons.lang3.StringUtils",
                "org.slf4j.Logger",
                "org.slf4j.nop.NOPServiceProvider")
            .map(Library::locationOf)
            .collect(Collectors.toCollection(ArrayList::new));
    Sources sources = new Sources();
    modules.forEach(sources::against);
    modules.add(
        sources
            .add("module-info", "module shop { requires dev.bytecodec.avro; exports shop; }")
            .add("shop.Main", MAIN)
            .compileTo(folder.resolve("shop")));
    String path = Library.pathWith(modules.toArray(Path[]::new));
    assertThat(ChildJvm.run(folder, List.of("--module-path", path, "--module", "shop/shop.Main")))
        .containsExactly("[Item[x=7]]");
  }
}
