package dev.bytecodec.toml;

import static dev.bytecodec.tck.support.Documents.assertProblem;
import static dev.bytecodec.tck.support.Documents.places;
import static dev.bytecodec.toml.TomlContractTest.WIRE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.tck.support.Documents;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What TOML's values are read as, and where the problems of a file are shown. */
class TomlReadingTest {
  @DenyUnknown
  record Server(String host, int port) {}

  record Config(List<Integer> ids, List<Server> servers) {}

  private static final String FILE =
      """
      # 🚀 launch
      ids = ["🚀", 1.5]

      [[servers]]
      host = "a"
      port = "80"

      [[servers]]
      hots = "b"
      port = 2
      """;

  private final Codec<Value> trees = WIRE.codec(Value.class);

  @Test
  void numbersKeepDigitsThatADoubleHasNot() {
    assertThat(
            trees.decode(
                "a = ['🚀', 1.10, 0.1000000000000000000001, +1_0.5e+0_2, 0xdead_beef, 0o17, 0b11, -0]"))
        .hasToString("{\"a\":[\"🚀\",1.10,0.1000000000000000000001,1.05E+3,3735928559,15,3,0]}");
    record Single(float f) {}
    // Through a double, this would be rounded twice and come out as 1.
    assertThat(WIRE.codec(Single.class).decode("f = 1.00000005960464477539063").f())
        .isEqualTo(Math.nextUp(1f));
  }

  record Times(
      Instant at,
      OffsetDateTime offset,
      LocalDateTime local,
      LocalDate date,
      LocalTime time,
      String text) {}

  @Test
  void datesAndTimesAreReadWithOrWithoutQuotes() {
    String document =
        """
        at = 2024-02-29 10:15:30.000000001z
        offset = 2024-02-29t23:30:00+05:45
        local = "2024-02-29T10:15"
        date = 2024-02-29 # a leap day
        time = 10:15:30.5
        text = 2024-02-29 10:15:30.50
        """;
    assertThat(WIRE.codec(Times.class).decode(document))
        .isEqualTo(
            new Times(
                Instant.parse("2024-02-29T10:15:30.000000001Z"),
                OffsetDateTime.parse("2024-02-29T23:30+05:45"),
                LocalDateTime.parse("2024-02-29T10:15"),
                LocalDate.of(2024, 2, 29),
                LocalTime.parse("10:15:30.5"),
                "2024-02-29T10:15:30.50"));
    assertProblem(
        WIRE.codec(Times.class),
        document.replace("01z", "01"),
        "INVALID_VALUE $.at 1:6",
        "timestamp");
  }

  @Test
  void placesAreThoseOfTheFileAsItWasSaved() {
    for (String file : List.of(FILE, "\uFEFF" + FILE.replace("\n", "\r\n"))) {
      Result<Config> result = WIRE.codec(Config.class).tryDecode(file.getBytes(UTF_8));
      assertThat(places(result))
          .containsExactly(
              "INVALID_TYPE $.ids[0] 2:8",
              "INVALID_VALUE $.ids[1] 2:13",
              "INVALID_TYPE $.servers[0].port 6:8",
              "MISSING_FIELD $.servers[1].host 8:1",
              "UNKNOWN_FIELD $.servers[1].hots 9:1");
      assertThat(result.problems().get(4).offset())
          .isEqualTo(file.substring(0, file.indexOf("hots")).getBytes(UTF_8).length);
    }
    assertThat(trees.decode("a = '''\r\nx\r\ny'''\r\n")).isEqualTo(Value.object("a", "x\ny"));
  }

  @Test
  void commonSlipsAreNamed() {
    assertProblem(
        trees, "a = 1\na = 2\nb =", "SYNTAX $ 2:1", "already defined at line 1, column 1");
    assertProblem(trees, "a = 1\n[a.b]", "SYNTAX $ 2:1", "already defined at line 1, column 1");
    assertProblem(trees, "a =\u00A01", "SYNTAX $ 1:4", "no-break space");
    assertProblem(trees, "a={a],{#\r}\n", "SYNTAX $ 1:5", "expected '='");
    assertProblem(trees, "a = text", "SYNTAX $ 1:5", "quotes");
    assertProblem(trees, "a = \"C:\\dir\"", "SYNTAX $ 1:8", "backslash");
    assertProblem(trees, "a = [1,", "END_OF_INPUT $ 1:8", "ends too early");
    assertProblem(trees, "a = 1e400", "SYNTAX $ 1:5", "64 bits");
    assertProblem(trees, "a = {b = 1,}", "SYNTAX $ 1:11", "trailing comma");
    assertThat(trees.tryDecode("a = 1".getBytes(Charset.forName("UTF-16"))).problems())
        .singleElement()
        .matches(problem -> problem.message().contains("save the file as UTF-8"));
  }

  @Test
  void hiddenInputIsInNoMessage() {
    Codec<Server> hiding = WIRE.builder().hideInput().build().get(Server.class);
    for (String document :
        List.of(
            "port = zq",
            "zq = 1\nzq = 2",
            "zq = 1\n[zq.a]",
            "zq = 1\n[[zq]]",
            "zq = []\n[[zq]]",
            "zq = {}\nzq.a = 1",
            "[zq.a]\n[zq]\na.b = 1",
            "a = \"\\z\"")) {
      assertThat(hiding.tryDecode(document).problems()).isNotEmpty().asString().doesNotContain("z");
    }
  }

  @Test
  void depthIsLimitedInEveryWayOfNesting() {
    for (String deep :
        List.of(
            "a = " + "[".repeat(5000),
            "a = " + "{a = ".repeat(5000),
            "a.".repeat(5000) + "a = 1",
            "[" + "a.".repeat(5000) + "a]")) {
      assertThat(trees.tryDecode(deep).problems())
          .singleElement()
          .matches(problem -> problem.kind() == Problem.Kind.LIMIT_EXCEEDED);
    }
    assertThat(trees.tryDecode("a = " + "{a = ".repeat(499) + "1" + "}".repeat(499)).problems())
        .isEmpty();
  }

  @Test
  void aRawTableIsGatheredAndKeepsItsTimes() {
    record Envelope(RawValue body, RawValue count) {}
    Codec<Envelope> codec = WIRE.codec(Envelope.class);
    Envelope envelope = codec.decode("count = 0x10\n[body.b]\nc = 1.10\n[body]\non = 2024-02-29");
    assertProblem(codec, "count = [nan]\n[body]", "INVALID_VALUE $.count 1:9", "NaN");
    assertThat(envelope.count()).isEqualTo(RawValue.ofJson("16"));
    assertThat(codec.encodeToString(envelope))
        .isEqualTo("count = 16\n\n[body]\non = 2024-02-29\n\n[body.b]\nc = 1.10\n");
  }

  @Test
  void damagedFilesAreProblemsAndNeverCrashes() {
    Documents.assertSurvivesDamage(
        trees,
        FILE
            + "a.'b' = {c = [[], {}, 1e3, -inf], d = 2024-02-29 10:15:30Z}\n[e]\nf = \"\"\"\\u00e9\n\"\"\"",
        "\n\r\t =.[]{},#'\"\\-+_:0eTé");
  }
}
