package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.form.Form;
import dev.bytecodec.spi.Format;
import dev.bytecodec.tck.support.Allocations;
import dev.bytecodec.tests.support.ChildJvm;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.xml.annotation.XmlNamespace;
import dev.bytecodec.yaml.Yaml;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small input in YAML, TOML, XML and forms costs little, or is refused by a named limit. */
class TextBoundsTest {
  record Blank() {}

  private static <T> Codec<T> codec(Format format, Class<T> type) {
    return Codecs.builder().format(format).build().get(type);
  }

  private static void assertCheap(Codec<?> codec, String document, int bytesPerCharacter) {
    assertThat(Allocations.bytesOf(() -> codec.decode(document)))
        .isLessThan((long) bytesPerCharacter * document.length());
  }

  private static void assertRefused(Codec<?> codec, String document, String limit) {
    List<Problem> problems = codec.tryDecode(document).problems();
    assertThat(problems).extracting(Problem::kind).containsExactly(Problem.Kind.LIMIT_EXCEEDED);
    assertThat(problems.get(0).message()).contains(limit);
  }

  @Test
  void noDocumentFillsTheHeapAndNoNameOutlivesItsDocument(@TempDir Path folder) throws Exception {
    String classPath = System.getProperty("java.class.path");
    List<String> lines =
        ChildJvm.run(
            folder,
            List.of(
                "-Xmx48m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                SmallHeapProgram.class.getName()));
    assertThat(lines).hasSize(9);
    assertThat(lines.subList(0, 4)).containsOnly("read");
    assertThat(lines.subList(4, 9))
        .allMatch(line -> line.startsWith("LIMIT_EXCEEDED") && line.contains("raise -Xmx"));
  }

  @Test
  void theDeepestOutputIsReadBackOnASmallStack() throws Exception {
    Value objects = Value.of(1);
    Value arrays = Value.of(1);
    for (int i = 0; i < 499; i++) {
      objects = Value.object("a", objects);
      arrays = Value.array(arrays);
    }
    Value tree = Value.object("objects", objects, "arrays", arrays);
    for (Format format : List.of(Toml.format(), Yaml.format(), Xml.format(), Form.format())) {
      Codec<Value> codec = codec(format, Value.class);
      FutureTask<Value> trip = new FutureTask<>(() -> codec.decode(codec.encode(tree)));
      new Thread(null, trip, "small stack", 512 << 10).start();
      assertThat(trip.get().equals(tree)).as("%s", format).isTrue();
    }
  }

  @Test
  void denseTomlIsCheap() {
    Codec<Blank> codec = codec(Toml.format(), Blank.class);
    assertCheap(codec, "z=[" + "1,".repeat(10_000) + "]", 100);
    assertCheap(codec, "[[z]]\n".repeat(5000), 100);
  }

  @Test
  void aLongFormKeyIsNotCopiedForEachStep() {
    record Chain(Optional<Chain> a) {}
    String tail = "x".repeat(100_000);
    assertCheap(codec(Form.format(), Blank.class), "z" + "[]".repeat(400) + "[" + tail + "]=1", 20);
    assertCheap(codec(Form.format(), Chain.class), "a.".repeat(400) + tail + "=1", 30);
  }

  @Test
  void whatTagPrefixesAndMergesAddIsBounded() {
    Codec<Blank> codec = codec(Yaml.format(), Blank.class);
    for (String item : List.of("!e!a 1,", "!e!a [],")) {
      String items = "\n---\nz: [" + item.repeat(2000) + "]";
      assertRefused(codec, "%TAG !e! " + "x".repeat(10_000) + items, "%TAG prefixes add");
      assertThat(codec.tryDecode("%TAG !e! tag:example.com,2024:app/" + items).isOk()).isTrue();
    }
    StringBuilder keys = new StringBuilder();
    for (int i = 0; i < 2000; i++) {
      keys.append('k').append(i).append(": 1, ");
    }
    assertRefused(codec, "{<<: ".repeat(400) + "{" + keys + "}".repeat(401), "merges add");
    assertThat(codec.tryDecode("{<<: ".repeat(5) + "{" + keys + "}".repeat(6)).isOk()).isTrue();
  }

  @Test
  void yamlOfSeveralBuffersKeepsItsSurrogatePairs() {
    for (String start : List.of("a", "ab")) {
      String text = start + "🚀".repeat(600_000);
      assertThat(codec(Yaml.format(), String.class).decode(text).equals(text)).isTrue();
    }
  }

  @Test
  void aNamespaceIsNotCopiedForEachElement() {
    record Spaced(@XmlNamespace("urn:x") Optional<String> a) {}
    Codec<Spaced> codec = codec(Xml.format(), Spaced.class);
    String children = "'>" + "<a/>".repeat(5000) + "</r>";
    assertCheap(codec, "<r xmlns='" + "u".repeat(1000) + children, 250);
    assertRefused(codec, "<r xmlns='" + "u".repeat(20_000) + children, "long namespaces add");
  }

  @Test
  void xmlIsParsedNoDeeperThanTheLimit() {
    Codec<Blank> codec = codec(Xml.format(), Blank.class);
    String open = "<a>".repeat(300_000);
    assertRefused(codec, open, "deeper than 500");
    assertThat(Allocations.bytesOf(() -> codec.tryDecode(open))).isLessThan(5L * open.length());
  }

  @Test
  void aLargeRawValueIsAboutAsLongAsItsInput() {
    assertRawIsShort(Yaml.format(), "[".repeat(30) + "a,".repeat(60_000) + "]".repeat(30));
    assertRawIsShort(Toml.format(), "k".repeat(200) + "=[" + "{},".repeat(60_000) + "]");
  }

  private static void assertRawIsShort(Format format, String document) {
    RawValue raw = codec(format, RawValue.class).decode(document);
    assertThat(raw.toString().length()).isBetween(document.length(), 2 * document.length());
    Codec<Value> trees = codec(format, Value.class);
    assertThat(trees.decode(raw).equals(trees.decode(document))).isTrue();
  }
}
