package dev.bytecodec.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Round;
import dev.bytecodec.bench.result.Row;
import dev.bytecodec.bench.result.Sample;
import dev.bytecodec.bench.result.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final Row ORDER = new Row(Row.CORE, Direction.DECODE, "order");
  private static final Row SORTED = new Row(Row.CORE, Direction.DECODE, "order-sorted");
  private static final Row UNKNOWN = new Row(Row.CORE, Direction.DECODE, "order-unknown");

  /** The machine is twice as fast in the second round, and three times in the third. */
  private static final Report REPORT =
      new Report(
          List.of(
              new Series(
                  17,
                  ORDER,
                  List.of(
                      round(
                          ORDER,
                          1,
                          right("bytecodec", 1_350),
                          right("fastjson2", 1_000),
                          new Sample(
                              "wast", Verdict.wrong("off by one"), Map.of(Figure.RATE, 2_700.0)),
                          right("dsljson", 950),
                          new Sample(
                              "gson", Verdict.failed(new IllegalStateException("no")), Map.of())),
                      round(ORDER, 2, right("bytecodec", 3_300), right("fastjson2", 2_000)),
                      round(ORDER, 3, right("bytecodec", 4_500), right("fastjson2", 3_000)))),
              duel(17, SORTED, 900),
              duel(25, SORTED, 1_100),
              duel(25, UNKNOWN, 1_300)));

  @TempDir Path root;

  private static Sample right(String contender, double rate) {
    return new Sample(contender, Verdict.RIGHT, Map.of(Figure.RATE, rate));
  }

  private static Round round(Row row, int number, Sample... samples) {
    return new Round(17, row, number, "A machine.", List.of(samples));
  }

  private static Series duel(int jdk, Row row, double rate) {
    return new Series(
        jdk, row, List.of(round(row, 1, right("bytecodec", rate), right("jackson2", 1_000))));
  }

  private String publish(String readme) throws IOException {
    Files.writeString(root.resolve("README.md"), readme);
    Files.writeString(Files.createDirectories(root.resolve("docs")).resolve("performance.md"), "");
    Pages.publish(REPORT, root);
    return Files.readString(root.resolve("README.md"));
  }

  @Test
  void ratiosAreTakenWithinRoundsAndAgainstTheFastestRightPeer() {
    assertThat(REPORT.toMarkdown().replaceAll(" +", " "))
        .contains(
            "| decode order | 1.60 | 1.50 ±10% × fastjson2, short | |",
            "| decode order | 3,300 ±48% | 1.50 ±10% | 0.50\\* | 1.42 | | failed |",
            "- decode order, wast, wrong: `off by one`",
            "- decode order, gson, failed: `java.lang.IllegalStateException: no`");
  }

  @Test
  void theHeadlineHoldsEveryLossAndOnlyItsRegionChanges() throws IOException {
    String page = publish("Before\n<!-- bench: headline -->\nstale\n<!-- /bench -->\nAfter\n");
    assertThat(page.replaceAll(" +", " "))
        .startsWith("Before\n<!-- bench: headline -->\n\n| Workload |")
        .contains("| decode order-sorted | | 0.90 × jackson2, **lost** | 1.10 × jackson2 |")
        .contains("Of all 2 ratios that have a target, 1 reach it")
        .doesNotContain("stale", "order-unknown")
        .endsWith("\n\n<!-- /bench -->\nAfter\n");
    assertThat(publish(page)).isEqualTo(page);
    assertThat(root.resolve("docs/performance.svg")).content().contains("0.90 × jackson2");
  }

  @Test
  void aRegionWithoutSamplesIsKept() throws IOException {
    String page = "<!-- bench: threads -->\nearlier\n<!-- /bench -->\n";
    assertThat(publish(page)).isEqualTo(page);
  }

  @Test
  void aWrongMarkerIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> publish("<!-- bench: speed --><!-- /bench -->"))
        .withMessageStartingWith("README.md: speed is none of [conditions, ");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> publish("<!-- bench: decode -->prose<!-- bench: encode --><!-- /bench -->"))
        .withMessage("README.md: decode lacks its <!-- /bench -->");
  }
}
