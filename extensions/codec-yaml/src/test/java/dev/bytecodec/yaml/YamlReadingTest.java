package dev.bytecodec.yaml;

import static dev.bytecodec.tck.support.Documents.assertProblem;
import static dev.bytecodec.tck.support.Documents.places;
import static dev.bytecodec.yaml.YamlContractTest.WIRE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What YAML's scalars, tags, aliases and merges are read as. */
class YamlReadingTest {
  private final Codec<Value> trees = WIRE.codec(Value.class);

  @Test
  void scalarsAreResolvedByTheCoreSchema() {
    assertThat(trees.decode("[~, Null, TRUE, False, -12, +7, 019, 0o17, 0xFf, .5, 5., 1.10, 1e3]"))
        .hasToString("[null,null,true,false,-12,7,19,15,255,0.5,5,1.10,1E+3]");
    assertThat(WIRE.codec(double[].class).decode("[.inf, -.Inf, .NAN, -0.0]"))
        .containsExactly(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN, -0.0);
    List<String> texts =
        List.of(
            "no",
            "on",
            "tRUE",
            "1_000",
            "0b1",
            "12:30",
            "2024-02-29",
            "-0x1",
            "0o8",
            "+.nan",
            "inf",
            ".",
            "1e",
            "<<");
    assertThat(trees.decode(texts.toString())).isEqualTo(Value.of(texts));
  }

  enum Answer {
    YES,
    NO,
    TRUE
  }

  record Texts(List<String> words, char digit, Answer answer, Optional<String> none) {}

  @Test
  void aPlainScalarIsTextAsTypedWhereTextIsWanted() {
    Codec<Texts> codec = WIRE.codec(Texts.class);
    assertThat(
            codec.decode(
                "words: [no, 1.10, 007, 0x1F, True, .inf, 'null']\ndigit: 7\nanswer: TRUE\nnone:"))
        .isEqualTo(
            new Texts(
                List.of("no", "1.10", "007", "0x1F", "True", ".inf", "null"),
                '7',
                Answer.TRUE,
                Optional.empty()));
    assertProblem(WIRE.codec(String[].class), "[a, null]", "INVALID_TYPE $[1] 1:5", "found null");
    assertThat(WIRE.codec(String.class).decode("9".repeat(2000))).hasSize(2000);
  }

  @Test
  void quotesMakeAString() {
    assertProblem(
        WIRE.codec(int[].class), "- 1\n- '2'", "INVALID_TYPE $[1] 2:3", "remove the quotes");
    assertProblem(WIRE.codec(boolean[].class), "[yes]", "INVALID_TYPE $[0] 1:2", "true or false");
    assertProblem(WIRE.codec(byte[].class), "[]", "INVALID_TYPE $ 1:1", "base64");
    assertProblem(
        WIRE.codec(short[].class),
        "[0xFFFF]",
        "INVALID_VALUE $[0] 1:2",
        "out of range: expected an integer from -32768 to 32767, found 0xFFFF");
  }

  @Test
  void timesAndKeys() {
    assertThat(WIRE.codec(Instant[].class).decode("[2024-02-29T10:15:30Z, 1.5]"))
        .containsExactly(Instant.parse("2024-02-29T10:15:30Z"), Instant.ofEpochMilli(1500));
    Codec<Map<Integer, Map<Boolean, String>>> keyed = WIRE.codec(new TypeRef<>() {});
    assertThat(keyed.decode("0x10: {True: a}\n'2': {}"))
        .isEqualTo(Map.of(16, Map.of(true, "a"), 2, Map.of()));
    assertThat(trees.decode("on: 1\n1.10: 2\n~: 3")).hasToString("{\"on\":1,\"1.10\":2,\"~\":3}");
    assertProblem(trees, "[a]: 1", "INVALID_TYPE $[\"<an array>\"] 1:1", "bad key");
    assertThat(WIRE.codec(Port.class).decode("[a]: 1\nport: 2")).isEqualTo(new Port(2));
  }

  record Port(int port) {}

  @Test
  void onlyYamlsOwnTagsAreRead() {
    assertThat(
            trees.decode(
                "!!seq [!!str 5, ! 6, !!int '7', !!float 8, !!bool 'true', !!null '', !!map {}]"))
        .hasToString("[\"5\",\"6\",7,8,true,null,{}]");
    assertThat(WIRE.codec(byte[].class).decode("!!binary |\n  AP\n  8C\n"))
        .containsExactly(0, -1, 2);
    assertProblem(trees, "a: !!int x", "INVALID_VALUE $.a 1:4", "!!int");
    for (String tagged : List.of("!!java.io.File {path: x}", "!Ref name", "!!set {a}", "!x [1]")) {
      for (Class<?> type : List.of(Value.class, Object.class, RawValue.class, Port.class)) {
        assertProblem(WIRE.codec(type), "port: " + tagged, "INVALID_TYPE $.port 1:7", "tag");
      }
      assertThat(WIRE.codec(Port.class).decode("port: 1\nx: " + tagged)).isEqualTo(new Port(1));
    }
  }

  @Test
  void anAliasIsReadAsTheTypeAtItsOwnPlace() {
    record Both(int number, String text, Port port, Map<String, String> map) {}
    assertThat(
            WIRE.codec(Both.class).decode("number: &n 019\ntext: *n\nport: &p {port: *n}\nmap: *p"))
        .isEqualTo(new Both(19, "019", new Port(19), Map.of("port", "019")));
    assertThat(trees.decode("[&a 1, *a, &a 2, *a]")).hasToString("[1,1,2,2]");
    assertThat(places(WIRE.codec(Port[].class).tryDecode("- &p {port: x}\n- *p")))
        .containsExactly("INVALID_TYPE $[0].port 1:13", "INVALID_TYPE $[1].port 1:13");
    assertProblem(trees, "a: *b", "SYNTAX $.a 1:4", "no anchor");
    assertProblem(trees, "a: &b [*b]", "LIMIT_EXCEEDED $.a[0] 1:8", "hold itself");
  }

  @Test
  void mergedEntriesGiveWayToOwnAndEarlierOnes() {
    String anchors = "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\n";
    assertThat(trees.decode(anchors + "c: {x: 3, <<: [*a, *b]}").get("c"))
        .hasToString("{\"y\":1,\"z\":2,\"x\":3}");
    assertThat(trees.decode(anchors + "c: &c {<<: *b}\nd: {<<: *c, '<<': 4}").get("d"))
        .hasToString("{\"y\":2,\"z\":2,\"<<\":4}");
    assertProblem(trees, "a:\n  <<: 5", "SYNTAX $.a 2:3", "merges a mapping");
    assertProblem(
        WIRE.codec(YamlProblemTest.Server.class), "<<: [*typo]", "SYNTAX $ 1:6", "no anchor");
  }

  @Test
  void whatAliasesAddIsBounded() {
    StringBuilder laughs = new StringBuilder("l0: &l0 []\n");
    StringBuilder merges = new StringBuilder("l0: &l0 {a: 1}\n");
    for (int i = 1; i < 80; i++) {
      String twice = "[*l" + (i - 1) + ", *l" + (i - 1) + "]";
      laughs.append("l" + i + ": &l" + i + " " + twice + "\n");
      merges.append("l" + i + ": &l" + i + " {<<: " + twice + "}\n");
    }
    String wide = "a: &a " + "x".repeat(10_000) + "\nb: [" + "*a, ".repeat(200) + "]";
    for (String bomb : List.of(laughs.toString(), merges.toString(), wide)) {
      assertThat(WIRE.codec(Port.class).tryDecode(bomb).problems())
          .singleElement()
          .matches(p -> p.kind() == Problem.Kind.LIMIT_EXCEEDED && p.message().contains("aliases"));
    }
    assertThat(WIRE.codec(Port[].class).decode("- &p {port: 1}\n" + "- *p\n".repeat(2000)))
        .hasSize(2001);
  }

  @Test
  void depthIsLimitedWithAndWithoutAliases() {
    for (String level : List.of("[", "{a: ", "- ", "? ")) {
      assertThat(WIRE.codec(RawValue.class).tryDecode(level.repeat(50_000)).problems())
          .singleElement()
          .matches(problem -> problem.message().contains("deeper than 500"));
    }
    Codec<Value> shallow =
        WIRE.builder().limits(Limits.defaults().withMaxDepth(3)).build().get(Value.class);
    assertProblem(shallow, "a: &a [[]]\nb: [*a]", "LIMIT_EXCEEDED $.b[0][0] 1:8", "deeper than 3");
  }

  record Envelope(int base, RawValue body) {}

  @Test
  void aRawValueStandsAloneAndKeepsItsSpellings() {
    Codec<Envelope> codec = WIRE.codec(Envelope.class);
    Envelope envelope = codec.decode("base: &b 007\nbody: [*b, 1e3, .nan, no] # four");
    assertThat(WIRE.codec(String[].class).decode(envelope.body()))
        .containsExactly("007", "1e3", ".nan", "no");
    assertThat(codec.encodeToString(envelope))
        .isEqualTo("base: 7\nbody:\n  - 007\n  - 1e3\n  - .nan\n  - \"no\"\n");
    RawValue keys = WIRE.codec(RawValue.class).decode("{[a, b]: 1, ~: 2}");
    assertThat(WIRE.codec(RawValue.class).encodeToString(keys))
        .isEqualTo("? - a\n  - b\n: 1\n~: 2\n");
  }
}
