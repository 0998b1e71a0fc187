package dev.bytecodec.toml;

import static dev.bytecodec.toml.TomlContractTest.WIRE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.tck.support.Corpus;
import dev.bytecodec.value.NumberValue;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The cases of toml-test for TOML 1.0. */
class TomlCorpusTest {
  private final Codec<Value> trees = WIRE.codec(Value.class);
  private final Codec<RawValue> raws = WIRE.codec(RawValue.class);

  private static List<Path> files(String folder) throws IOException {
    List<Path> files =
        Files.readAllLines(Corpus.path("toml-test/files-toml-1.0.0")).stream()
            .filter(name -> name.startsWith(folder) && name.endsWith(".toml"))
            .map(name -> Corpus.path("toml-test/" + name))
            .toList();
    assertThat(files).hasSizeGreaterThan(200);
    return files;
  }

  @Test
  void everyValidFileIsReadAndWrittenBack() throws IOException {
    for (Path file : files("valid/")) {
      Result<Value> read = trees.tryDecode(Corpus.bytes(file));
      assertThat(read.problems()).as("%s", file).isEmpty();
      Path json = file.resolveSibling(file.getFileName().toString().replace(".toml", ".json"));
      Value expected = Codecs.get(Value.class).decode(Corpus.bytes(json));
      assertSame(expected, read.value(), file.toString());
      assertSame(expected, trees.decode(trees.encode(read.value())), file + ", as a tree");
      assertSame(
          expected, trees.decode(raws.encode(raws.decode(Corpus.bytes(file)))), file + ", raw");
    }
  }

  @Test
  void everyInvalidFileIsRefused() throws IOException {
    for (Path file : files("invalid/")) {
      assertThat(raws.tryDecode(Corpus.bytes(file)).problems())
          .as("%s", file)
          .singleElement()
          .extracting(Problem::kind)
          .isIn(Problem.Kind.SYNTAX, Problem.Kind.END_OF_INPUT);
    }
  }

  /** The corpus gives each scalar as an object of two strings, its type and its value. */
  private static void assertSame(Value expected, Value actual, String place) {
    Optional<String> type = expected.get("type").asString();
    if (type.isPresent()) {
      String text = expected.get("value").asString().orElseThrow();
      assertThat(found(type.get(), actual)).as(place).isEqualTo(parse(type.get(), text));
      return;
    }
    assertThat(actual).as(place).hasSameClassAs(expected);
    assertThat(actual.entries().keySet()).as(place).isEqualTo(expected.entries().keySet());
    assertThat(actual.elements()).as(place).hasSameSizeAs(expected.elements());
    expected
        .entries()
        .forEach((key, value) -> assertSame(value, actual.get(key), place + "." + key));
    for (int i = 0; i < expected.elements().size(); i++) {
      assertSame(expected.get(i), actual.get(i), place + "[" + i + "]");
    }
  }

  private static Object found(String type, Value actual) {
    return switch (type) {
      case "integer" -> ((NumberValue) actual).number();
      case "float" -> actual.asDouble().orElseThrow();
      case "bool" -> actual.asBoolean().orElseThrow();
      default -> parse(type, actual.asString().orElseThrow());
    };
  }

  private static Object parse(String type, String text) {
    return switch (type) {
      case "integer" -> Long.valueOf(text);
      case "float" -> Double.valueOf(text.replace("inf", "Infinity").replace("nan", "NaN"));
      case "bool" -> Boolean.valueOf(text);
      case "datetime" -> OffsetDateTime.parse(text);
      case "datetime-local" -> LocalDateTime.parse(text);
      case "date-local" -> LocalDate.parse(text);
      case "time-local" -> LocalTime.parse(text);
      default -> text;
    };
  }
}
