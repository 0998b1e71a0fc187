package dev.bytecodec.bench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private static List<String> rows(String... args) {
    return Options.parse(args).contests().stream().map(c -> c.row().toString()).toList();
  }

  @Test
  void onlyTheCoreSuiteRunsUnlessAnotherOrAWorkloadIsNamed() {
    assertThat(rows()).contains("decode order", "encode order").doesNotContain("decode try-order");
    assertThat(rows("suite=errors"))
        .containsExactly("decode try-order", "decode reject-decode", "decode reject-try");
    assertThat(rows("suite=all"))
        .contains("decode order", "decode first-order", "decode stream-push");
    assertThat(rows("suite=threads", "direction=encode")).containsExactly("encode two-threads");
    assertThat(rows("workload=events-*")).hasSize(3);
  }

  @Test
  void selectsByPatternAndRefusesWhatMatchesNothing() {
    assertThat(Options.parse("contender=gson,jackson*").contenders())
        .containsExactly("jackson2", "jackson3", "gson");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Options.parse("contender=jackson"))
        .withMessageStartingWith("No contender matches jackson;");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Options.parse("round=2"))
        .withMessage("Unknown option round");
  }
}
