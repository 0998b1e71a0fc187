package dev.bytecodec.tests.support;

import dev.bytecodec.tck.support.Library;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * One of the formats under {@code extensions}.
 *
 * @param name the name of its module and of its root package
 * @param entry the simple name of the class with its {@code format()} method
 * @param libraries a class from each jar that it depends on
 */
public record FormatModule(String name, String entry, List<String> libraries) {
  public static final List<FormatModule> ALL =
      List.of(
          of("cbor", "Cbor"),
          of("msgpack", "MessagePack"),
          of("form", "Form"),
          of("yaml", "Yaml", "org.snakeyaml.engine.v2.api.Load"),
          of("toml", "Toml"),
          of(
              "xml",
              "Xml",
              "com.ctc.wstx.stax.WstxInputFactory",
              "org.codehaus.stax2.XMLStreamReader2"),
          of(
              "avro",
              "Avro",
              "org.apache.avro.Schema",
              "com.fasterxml.jackson.annotation.JsonProperty",
              "com.fasterxml.jackson.core.JsonParser",
              "com.fasterxml.jackson.databind.JsonNode",
              "org.apache.commons.codec.Encoder",
              "org.apache.commons.compress.utils.ByteUtils",
              "org.apache.commons.io.IOUtils",
              "org.apache.commons.lang3.StringUtils",
              "org.slf4j.Logger"));

  private static FormatModule of(String name, String entry, String... libraries) {
    return new FormatModule("dev.bytecodec." + name, entry, List.of(libraries));
  }

  /** Returns the jar or folder of each format, and of the kit that they share. */
  public static Stream<Path> locations() {
    return Stream.concat(
        ALL.stream().map(format -> Library.locationOf(format.entryClass())),
        Stream.of(Library.kit()));
  }

  public String entryClass() {
    return name + "." + entry;
  }
}
