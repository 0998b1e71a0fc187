package dev.bytecodec.tests.release;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.form.Form;
import dev.bytecodec.json.Json;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.spi.Format;
import dev.bytecodec.tck.internal.PortableCatalog;
import dev.bytecodec.tests.golden.Catalog;
import dev.bytecodec.tests.golden.Structs;
import dev.bytecodec.tests.golden.Variants;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.yaml.Yaml;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;

/** A value, and the name of the file in which a release stored it. */
record Fixture(String file, CodecRegistry registry, Object value) {
  static final CodecRegistry AVRO = registry(Avro.format());

  /** The parts of {@link Variants} that Avro can express. */
  record AvroVariants(
      List<Variants.Paint> external,
      List<Variants.Adjacent> adjacent,
      List<Variants.Internal> internal,
      List<Variants.Versioned> byInteger,
      List<Variants.Layer> flattened,
      List<Variants.Level> constants) {}

  /** The parts of {@link Structs} that Avro can express. */
  record AvroStructs(
      Structs.Named named,
      Structs.Defaults omitted,
      Structs.Defaults given,
      Structs.Bean bean,
      Structs.Money money,
      Structs.Email email,
      Structs.Topics topics,
      Structs.Sloppy sloppy,
      Structs.Box<Structs.Range> range) {}

  Codec<Object> codec() {
    return registry.get((Type) value.getClass());
  }

  @Override
  public String toString() {
    return file;
  }

  /** Returns the documents of all formats. Each catalog lacks only what its format cannot hold. */
  static List<Fixture> documents() {
    Catalog portable = PortableCatalog.sample();
    List<Fixture> all = new ArrayList<>();
    add(all, "json", Json.strict(), Catalog.sample());
    add(all, "pretty.json", Json.strict().pretty(), Catalog.sample());
    add(all, "cbor", Cbor.format(), portable);
    add(all, "msgpack", MessagePack.format(), portable);
    add(all, "yaml", Yaml.format(), portable);
    add(all, "xml", Xml.format(), without("\\\\(b|f|u00[01].)"));
    add(all, "form", Form.format(), without("(?<=null\\]),\"a\":\\{}"));
    add(all, "toml", Toml.format(), forToml());
    CodecRegistry singleObject = registry(Avro.singleObject());
    for (Fixture bare : bareAvro()) {
      all.add(bare);
      all.add(new Fixture(bare.file.replace(".bin", ".single.bin"), singleObject, bare.value));
    }
    return all;
  }

  /** Returns the Avro documents without a frame, which only their derived schemas explain. */
  static List<Fixture> bareAvro() {
    Catalog all = PortableCatalog.sample();
    Variants v = all.variants();
    Structs s = all.structs();
    return List.of(
        avro("scalars", all.scalars()),
        avro("times", all.times()),
        avro("containers", all.containers()),
        avro("dynamic", all.dynamic()),
        avro(
            "variants",
            new AvroVariants(
                v.external(),
                v.adjacent(),
                v.internal(),
                v.byInteger(),
                v.flattened(),
                v.constants())),
        avro(
            "structs",
            new AvroStructs(
                s.named(),
                s.omitted(),
                s.given(),
                s.bean(),
                s.money(),
                s.email(),
                s.topics(),
                s.sloppy(),
                s.range())),
        avro("corrected", Corrected.sample()));
  }

  /** Returns the name of the file that holds the schema of a bare Avro document. */
  String schemaFile() {
    return file.replace(".bin", ".avsc");
  }

  /** Returns the name of the container file that holds the value of a bare Avro document twice. */
  String containerFile() {
    return file.replace(".bin", ".avro");
  }

  private static Fixture avro(String name, Object value) {
    return new Fixture("avro/" + name + ".bin", AVRO, value);
  }

  private static void add(List<Fixture> all, String extension, Format format, Catalog catalog) {
    CodecRegistry registry = registry(format);
    all.add(new Fixture("catalog." + extension, registry, catalog));
    all.add(new Fixture("corrected." + extension, registry, Corrected.sample()));
  }

  private static CodecRegistry registry(Format format) {
    return Codecs.builder().format(format).build();
  }

  private static Catalog without(String pattern) {
    Codec<Catalog> json = Codecs.get(Catalog.class);
    return json.decode(json.encodeToString(PortableCatalog.sample()).replaceAll(pattern, ""));
  }

  private static Catalog forToml() {
    Codec<Catalog> json = Codecs.get(Catalog.class);
    return json.decode(
        json.encodeToString(PortableCatalog.sample())
            .replace("-1180591620717411303424", "-7")
            .replace("\"cleared\":null,", "")
            .replace("\"note\":null", "\"note\":\"\"")
            .replace(",null", ""));
  }
}
