package dev.bytecodec.tests.problems;

import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.ProblemRenderer;
import dev.bytecodec.TypeRef;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems are printed with their line and a caret. */
class RendererTest {
  private static final Codec<Map<String, List<Integer>>> CODEC = Codecs.get(new TypeRef<>() {});

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void eachProblemHasItsLineAndACaret(String lineEnd) {
    assertThat(
            render(json("{\n  'a': [true, 1.5],\n\t'b': [\n").replace("\n", lineEnd))
                .lines()
                .map(line -> line.replaceAll("(?<=\\d: ).*(?=\\(at)", "")))
        .containsExactly(
            "in.json:2:9: (at $.a[0])",
            json("  'a': [true, 1.5],"),
            "        ^",
            "in.json:2:15: (at $.a[1])",
            json("  'a': [true, 1.5],"),
            "              ^",
            "in.json:4:1: (at $.b[0])",
            "",
            "^");
  }

  @Test
  void theFirstLineIsAsACompilerWouldHaveIt() {
    assertThat(render("[]"))
        .isEqualTo("in.json:1:1: expected an object, found an array (at $)\n[]\n^\n");
    assertThat(render("{}")).isEmpty();
  }

  @Test
  void aLongLineIsCutToAWindow() {
    List<String> lines =
        render(json("{'a':[" + "1,".repeat(5_000) + "true" + ",2".repeat(5_000) + "]}"))
            .lines()
            .toList();
    assertThat(lines.get(1)).startsWith("...").endsWith("...").hasSizeLessThan(100);
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf("true"));
  }

  @Test
  void theCaretCountsTheCellsOfATerminal() {
    assertThat(render(json("{'日🚀e\u0301':0}")).lines().toList().get(2))
        .isEqualTo(" ".repeat(9) + "^");
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    assertThat(render(json("{'a\033[2J\u202e':[]}")))
        .contains("{\"a\uFFFD[2J\uFFFD\"")
        .doesNotContain("\033", "\u202e");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void bytesAreShownAsTheirText(String encoding) {
    String document = json("{'é':['🚀'],\n'b':0}");
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes = (mark + document).getBytes(Charset.forName(encoding));
      assertThat(ProblemRenderer.render("in.json", bytes, CODEC.tryDecode(bytes).problems()))
          .isEqualTo(render(document));
    }
  }

  @Test
  void problemsMayComeInAnyOrder() {
    String document = json("{'a':0,\n'b':0}");
    List<Problem> problems = CODEC.tryDecode(document).problems();
    assertThat(
            ProblemRenderer.render("in.json", document, List.of(problems.get(1), problems.get(0)))
                .lines()
                .filter(line -> !line.startsWith("in.json")))
        .containsExactly(json("'b':0}"), "    ^", json("{'a':0,"), "     ^");
  }

  private static String render(String document) {
    return ProblemRenderer.render("in.json", document, CODEC.tryDecode(document).problems());
  }
}
