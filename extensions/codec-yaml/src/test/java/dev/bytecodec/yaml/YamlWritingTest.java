package dev.bytecodec.yaml;

import static dev.bytecodec.tck.support.Documents.assertWritten;
import static dev.bytecodec.yaml.YamlContractTest.WIRE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.tck.support.RandomValues;
import dev.bytecodec.value.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** What is written as YAML, and that SnakeYAML, a reader of YAML 1.1, agrees on what it means. */
class YamlWritingTest {
  private final Codec<Object> plain = WIRE.codec(Object.class);
  private final Yaml older = new Yaml();

  @Test
  void theLayoutIsBlockStyle() {
    assertWritten(
        WIRE.codec(Value.class),
        Value.object(
            "name",
            "web server",
            "version",
            "1.10",
            "on",
            true,
            "none",
            null,
            "ports",
            Value.array(80, Value.array(1, 2), Value.object("a", 1, "b", Value.array())),
            "limits",
            Value.object("empty", Value.object(), "key", new byte[] {0, -1, 2}),
            "script",
            "make\n\n  all\n",
            "notes",
            Value.array("one\ntwo", "a\tb")),
        """
        name: web server
        version: "1.10"
        "on": true
        none: null
        ports:
          - 80
          - - 1
            - 2
          - a: 1
            b: []
        limits:
          empty: {}
          key: !!binary "AP8C"
        script: |
          make

            all
        notes:
          - |-
            one
            two
          - "a\\tb"
        """);
  }

  @Test
  void numbersAreNumbersToBothVersions() {
    Codec<List<BigDecimal>> decimals = WIRE.codec(new TypeRef<>() {});
    List<BigDecimal> exact = Stream.of("1E+3", "1.10", "-1.5E-9").map(BigDecimal::new).toList();
    assertWritten(decimals, exact, "- 1.e+3\n- 1.10\n- -1.5e-9\n");
    assertThat(older.<Object>load(decimals.encodeToString(exact)))
        .isEqualTo(List.of(1e3, 1.1, -1.5e-9));
    assertWritten(
        plain, List.of(1e21, Double.NaN, Double.NEGATIVE_INFINITY), "- 1.0e+21\n- .nan\n- -.inf\n");
    Codec<Map<Integer, Map<Boolean, String>>> keyed = WIRE.codec(new TypeRef<>() {});
    assertWritten(keyed, Map.of(404, Map.of(true, "x")), "404:\n  true: x\n");
  }

  @Test
  void stringsStayStringsToBothVersions() {
    List<String> texts = new ArrayList<>(List.of("", "k".repeat(1100), "\u0085".repeat(200)));
    texts.addAll(
        List.of(
            "y N yes No ON off True NULL ~ 1_000 0b1 0o7 010 12:30 1e3 .inf 2024-02-29 = << --- ... -"
                .split(" ")));
    Random random = new Random(12);
    String marks = "aaaé \n\n\t\r:#-?'\"\\[]{},&*!|>%@`\u00A0\u2028\uFEFF\177";
    for (int i = 0; i < 1500; i++) {
      texts.add(
          random
              .ints(random.nextInt(1, 7), 0, marks.length())
              .mapToObj(n -> "" + marks.charAt(n))
              .collect(Collectors.joining()));
    }
    for (String text : texts) {
      assertBothRead(text);
      assertBothRead(Map.of(text, List.of(text, Map.of(text, text))));
    }
  }

  private void assertBothRead(Object value) {
    String document = plain.encodeToString(value);
    assertThat(plain.decode(document)).as(document).isEqualTo(value);
    assertThat(older.<Object>load(document)).as(document).isEqualTo(value);
  }

  @Test
  void randomValuesGoBothWays() throws IOException {
    RandomValues values = new RandomValues(new Random(2009));
    for (int round = 0; round < 200; round++) {
      Object tree = List.of(values.tree(2));
      assertBothRead(tree);
      assertThat(plain.decode(YamlContractTest.JACKSON.writeValueAsBytes(tree))).isEqualTo(tree);
    }
  }

  @Test
  void aRepeatedKeyIsNotWritten() {
    Value twice = Codecs.get(Value.class).decode("[{\"a\":1,\"a\":2}]");
    WIRE.subject(Value.class).assertUnwritable(twice, "$[0].a");
  }
}
