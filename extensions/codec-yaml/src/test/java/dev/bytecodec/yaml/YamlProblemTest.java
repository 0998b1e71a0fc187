package dev.bytecodec.yaml;

import static dev.bytecodec.tck.support.Documents.assertProblem;
import static dev.bytecodec.tck.support.Documents.places;
import static dev.bytecodec.yaml.YamlContractTest.WIRE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Result;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.tck.support.Documents;
import dev.bytecodec.value.Value;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the problems of a YAML file are shown, and what they say. */
class YamlProblemTest {
  @DenyUnknown
  record Server(String host, int port) {}

  record Config(String name, List<Server> servers) {}

  private static final String FILE =
      """
      # 🚀 launch
      name: é🚀
      servers:
        - {host: 🚀, port: x}
        - hots: b
          port: 2
      """;

  private final Codec<Config> codec = WIRE.codec(Config.class);
  private final Codec<Value> trees = WIRE.codec(Value.class);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void placesAreThoseOfTheFileAsItWasSaved(String encoding) {
    Charset charset = Charset.forName(encoding);
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String file = mark + FILE.replace("\n", lineEnd);
        Result<Config> result = codec.tryDecode(file.getBytes(charset));
        assertThat(places(result))
            .containsExactlyInAnyOrder(
                "INVALID_TYPE $.servers[0].port 4:21",
                "UNKNOWN_FIELD $.servers[1].hots 5:5",
                "MISSING_FIELD $.servers[1].host 5:5");
        assertThat(result.problems().get(0).offset())
            .isEqualTo(file.substring(0, file.indexOf('x')).getBytes(charset).length);
      }
    }
  }

  @Test
  void windowsLineEndsDoNotReachAValue() {
    assertThat(trees.decode("a: |\r\n  x\r\n  y\r\nb: >\r\n  x\r\n  y\r\n"))
        .isEqualTo(Value.object("a", "x\ny\n", "b", "x y\n"));
  }

  @Test
  void problemsBeforeASyntaxErrorAreReportedAndNoneAfter() {
    assertThat(places(codec.tryDecode("name: [a]\nservers:\n  - host: a\n   port: x\n")))
        .startsWith("INVALID_TYPE $.name 1:7")
        .last()
        .isEqualTo("SYNTAX $.servers[1] 4:4");
  }

  @Test
  void commonSlipsAreNamed() {
    assertProblem(trees, "a:\n\tb: 1", "SYNTAX $.a 2:1", "indent with spaces");
    assertProblem(trees, "a: b: c", "SYNTAX $.a 1:5", "put quotes around text that has ': '");
    assertProblem(
        WIRE.codec(Port.class), "port: 80\n  host: a", "SYNTAX $.port 2:7", "indentation");
    assertProblem(codec, "name:\u00A0a\nservers: []", "SYNTAX $ 2:8", "no-break space");
    assertProblem(trees, "a:\n\u00A0\u00A0b: 1", "SYNTAX $ 2:1", "indented with a no-break space");
    assertProblem(trees, "a: 1\nb:2\nc: 3", "SYNTAX $ 2:1", "needs ': '");
    assertProblem(trees, "a: 'x\nb: 2\n", "END_OF_INPUT $.a 1:4", "not closed");
    assertProblem(trees, "a: [1, 2", "END_OF_INPUT $.a[2] 1:9", "expected ',' or ']'");
    assertProblem(trees, "a: \"C:\\dir\"", "SYNTAX $.a 1:8", "backslash");
    assertProblem(trees, "a: @b", "SYNTAX $.a 1:4", "put quotes");
    assertProblem(trees, "a: \"\\ud83d\"", "INVALID_VALUE $.a 1:4", "surrogate");
    assertProblem(trees, "a: 1\nb: \0", "SYNTAX $ 2:4", "\\u0000");
    assertProblem(trees, "%YAML 2.0\n---\na", "SYNTAX $ 1:1", "version");
  }

  @Test
  void theInputIsOneDocument() {
    assertThat(trees.decode("%YAML 1.2\n---\na: 1\n...\n# end\n")).isEqualTo(Value.object("a", 1));
    assertProblem(trees, "a: 1\n---\na: 2\n", "SYNTAX $ 2:1", "more than one document");
    assertProblem(trees, "# nothing\n", "END_OF_INPUT $ 2:1", "empty");
    assertThat(trees.decode("---\n").isNull()).isTrue();
  }

  @Test
  void aBadEncodingIsPlaced() {
    Result<Value> latin = trees.tryDecode("a: 1\nb: café au lait".getBytes(ISO_8859_1));
    assertThat(places(latin)).containsExactly("SYNTAX $ 2:7");
    assertThat(latin.problems().get(0).message()).contains("E9 20 61", "save it as UTF-8");
    assertThat(places(trees.tryDecode("a: é".getBytes(UTF_8), 0, 4)))
        .containsExactly("END_OF_INPUT $ 1:4");
    assertProblem(trees, "a: \uD83D", "SYNTAX $ 1:4", "surrogate");
  }

  @Test
  void hiddenInputIsInNoMessage() {
    Codec<Port> hiding = WIRE.builder().hideInput().build().get(Port.class);
    for (String value :
        List.of("zq", "*zq", "!zq 1", "!zq!a 1", "!!int zq", "\"\\xzq\"", "'a' zq", "@zq")) {
      assertThat(hiding.tryDecode("port: " + value).problems())
          .isNotEmpty()
          .asString()
          .doesNotContain("zq");
    }
  }

  record Port(int port) {}

  @Test
  void jsonIsYaml() {
    String json = "{\n\t\"a\":[1,2.50,null],\n\t\"b\": {\"c\":\"\\/\\ud83d\\ude80\"}\n}";
    assertThat(trees.decode(json)).isEqualTo(Codecs.get(Value.class).decode(json));
  }

  @Test
  void damagedFilesAreProblemsAndNeverCrashes() {
    Documents.assertSurvivesDamage(
        trees,
        FILE
            + "a: &a {b: [1.5e3, \"\\U0001F680\\n\"], c: !!binary AA==}\nd:\n  <<: *a\n  ? e\n  : |+2\n     f\n",
        "\n\t :-[]{},&*!|>'\"%@#?\\<.0Fé");
  }
}
