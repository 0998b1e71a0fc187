package dev.bytecodec.bench.scaling;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.avro.AvroFileWriter;
import dev.bytecodec.avro.AvroFiles;
import dev.bytecodec.form.Form;
import dev.bytecodec.spi.Format;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.value.Value;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.yaml.Yaml;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.file.CodecFactory;

/** Input that is awkward for one format. */
final class FormatProbes {
  /** The one field that is read, beside all that is skipped. */
  record Counted(int n) {}

  record Empty() {}

  record Padded(String padding, List<Empty> items) {}

  private FormatProbes() {}

  static List<Probe> all() {
    return List.of(
        newXmlNames(),
        emptyAvroRecords(),
        skipped(
                "YAML, long %TAG prefix and many tags",
                Yaml.format(),
                2_000,
                n ->
                    "%TAG !e! "
                        + "x".repeat(8 * n)
                        + "\n---\nn: "
                        + n
                        + "\nz: ["
                        + "!e!a 1,".repeat(n)
                        + "]")
            .orRefused(),
        skipped(
            "TOML, dense array skipped",
            Toml.format(),
            50_000,
            n -> "n=" + n + "\nz=[" + "1,".repeat(n) + "]"),
        skipped(
                "form, deep keys skipped",
                Form.format(),
                200,
                n -> "n=" + n + joined(n, i -> "&z" + i + "[]".repeat(400) + "=1"))
            .orRefused(),
        nestedInlineTables());
  }

  private static <T> Codec<T> codec(Format format, Class<T> type) {
    return Codecs.builder().format(format).build().get(type);
  }

  private static String joined(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private static Probe skipped(String name, Format format, int size, IntFunction<String> text) {
    Codec<Counted> codec = codec(format, Counted.class);
    return new Probe(name, size, text, input -> codec.decode(input).n());
  }

  private static Probe newXmlNames() {
    Codec<Counted> codec = codec(Xml.format(), Counted.class);
    return new Probe(
        "XML messages, each with a new long name",
        30,
        n -> joined(n, i -> "<m><n>1</n><" + "a".repeat(10_000) + i + "/></m>\n"),
        input -> new String(input, UTF_8).lines().mapToInt(line -> codec.decode(line).n()).sum());
  }

  private static Probe emptyAvroRecords() {
    Codec<Padded> codec = codec(Avro.format(), Padded.class);
    return new Probe(
        "Avro file, compressed empty records",
        100_000,
        n -> {
          ByteArrayOutputStream file = new ByteArrayOutputStream();
          try (AvroFileWriter<Padded> writer =
              AvroFiles.writer(codec, file, CodecFactory.deflateCodec(9))) {
            writer.write(new Padded("0".repeat(n / 64), Collections.nCopies(n, new Empty())));
          }
          return file.toByteArray();
        },
        input -> {
          try (Stream<Padded> records = AvroFiles.read(codec, new ByteArrayInputStream(input))) {
            return records.mapToInt(each -> each.items().size()).sum();
          }
        },
        true);
  }

  private static Probe nestedInlineTables() {
    Codec<Value> codec = codec(Toml.format(), Value.class);
    return new Probe(
        "TOML, nested inline tables",
        49,
        n -> "a=" + "{a=".repeat(n) + "1" + "}".repeat(n),
        input -> {
          int levels = 0;
          for (Value at = codec.decode(input).get("a"); at.asLong().isEmpty(); at = at.get("a")) {
            levels++;
          }
          return levels;
        });
  }
}
