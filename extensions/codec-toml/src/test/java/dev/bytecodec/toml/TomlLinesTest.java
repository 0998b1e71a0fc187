package dev.bytecodec.toml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.tck.support.Allocations;
import dev.bytecodec.value.Value;
import org.junit.jupiter.api.Test;

/** Long runs of blank and comment lines, and the lines of the problems after them. */
class TomlLinesTest {
  private static final Codec<Value> TREES =
      Codecs.builder().format(Toml.format()).build().get(Value.class);

  private static final String GAP = "\n  # 🚀 \"\"\"\r\n\t\n".repeat(300);

  @Test
  void theyCostLittleAndAreKeptInStrings() {
    String text = "x\n\n# y\n\n";
    String document =
        GAP + "a = [" + GAP + "1.10," + GAP + "2" + GAP + "]" + GAP + "b = '''" + text + "'''" + GAP
            + "#";
    assertThat(TREES.decode(document)).hasToString("{\"a\":[1.10,2],\"b\":\"x\\n\\n# y\\n\\n\"}");
    assertThat(Allocations.bytesOf(() -> TREES.decode(document)))
        .isLessThan(200L * document.length());
  }

  @Test
  void problemsHaveTheLinesOfTheFile() {
    Problem repeated = problem(GAP + " a = 1" + GAP + "  a = 2");
    assertThat(repeated).extracting(Problem::line, Problem::column).containsExactly(1801, 3);
    assertThat(repeated.message()).contains("already defined at line 901, column 2");
    assertThat(problem(GAP + "a = {\nb,# ]\r." + GAP).line()).isEqualTo(901);
    assertThat(problem("a =" + GAP + "b = 1").line()).isEqualTo(1);
    assertThat(problem(GAP + "# \u0001" + GAP).line()).isEqualTo(901);
  }

  private static Problem problem(String document) {
    return TREES.tryDecode(document).problems().get(0);
  }
}
