package dev.bytecodec.bench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.feature.Feature;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static Case timed(String contender, Verdict verdict, double... rates) {
    Case timed = new Case(Direction.DECODE, "order", contender, Style.RECORDS, verdict);
    for (double rate : rates) {
      timed.add(new Sample(rate, 640, 0));
    }
    return timed;
  }

  @Test
  void showsMediansRatiosAndVerdicts() {
    List<Case> cases =
        List.of(
            timed(Contenders.SUBJECT, Verdict.RIGHT, 3_300, 2_700, 3_000),
            timed("wast", Verdict.wrong("off by one"), 2_000, 2_000, 2_000),
            timed("gson", Verdict.failed(new IllegalStateException("no"))));
    assertThat(new Report(Options.parse(), cases).toMarkdown().replaceAll(" +", " "))
        .contains(
            "| order | 3,000 +/-10% | 2,000 +/-0% (wrong) | failed |",
            "| order | 1.50 (wrong) | failed |",
            "640 (wrong) | failed |",
            "- decode order wast, wrong: `off by one`",
            "- decode order gson, failed: `java.lang.IllegalStateException: no`");
  }

  @Test
  void onlyTheCoreSuiteRunsUnlessAnotherOrAWorkloadIsNamed() {
    assertThat(Options.parse().features()).isEmpty();
    assertThat(Options.parse("suite=errors").workloads()).isEmpty();
    assertThat(Options.parse("suite=errors").features())
        .map(Feature::name)
        .containsExactly("try-order", "reject-decode", "reject-try");
    assertThat(Options.parse("suite=all").workloads()).isNotEmpty();
    assertThat(Options.parse("workload=events-*").features()).hasSize(3);
  }

  @Test
  void optionsSelectByPatternAndRefuseWhatMatchesNothing() {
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
