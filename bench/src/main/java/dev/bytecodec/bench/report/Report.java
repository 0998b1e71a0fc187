package dev.bytecodec.bench.report;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Round;
import dev.bytecodec.bench.result.Row;
import dev.bytecodec.bench.result.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results as named sections of Markdown. A page of the manual can hold any of them. */
public final class Report {
  private static final String KEY =
      "Ratios are ByteCodec's speed divided by the other's: the median of the rounds, ± half their"
          + " range. `*` marks a wrong result, and `~` a case that the JIT was still compiling.";

  private final List<Series> all;

  /**
   * A part of the report.
   *
   * @param name what a page calls it
   * @param body empty if there are no samples for it
   */
  record Section(String name, String title, String body) {}

  /** Reports on these series, whose order the tables keep. */
  public Report(List<Series> all) {
    this.all = all;
  }

  /** Returns every section that has samples, under its title and name. */
  public String toMarkdown() {
    return sections().stream()
        .filter(section -> !section.body().isEmpty() && !section.name().equals("headline"))
        .map(s -> "## " + s.title() + " (`" + s.name() + "`)\n\n" + s.body() + "\n")
        .collect(Collectors.joining("\n", "# Benchmark results\n\n" + KEY + "\n\n", ""));
  }

  /** Returns the verdicts alone. */
  public String verdicts() {
    return "# Checks\n\n" + Tables.verdicts(all) + "\n\n" + faults() + "\n";
  }

  List<Standing> standings() {
    return Standing.of(where(row -> !row.suite().equals(Row.VALUES)));
  }

  List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    sections.add(new Section("conditions", "Conditions", conditions()));
    sections.add(new Section("headline", "Headline", Standings.headline(Standing.of(all))));
    sections.add(
        new Section("standings", "Beside the fastest right peer", Standings.table(standings())));
    for (Direction direction : Direction.values()) {
      List<Series> core = where(r -> r.suite().equals(Row.CORE) && r.direction() == direction);
      sections.add(new Section(direction.label(), "Throughput", Tables.throughput(core)));
    }
    sections.add(
        new Section(
            "values-standings",
            "Beside the fastest right peer",
            Standings.table(Standing.of(suite(Row.VALUES)))));
    sections.add(new Section("allocation", "Bytes allocated", Tables.allocation(suite(Row.CORE))));
    sections.add(
        new Section(
            "startup",
            "Milliseconds for the whole process",
            Tables.figure(suite(Row.STARTUP), Figure.PROCESS)));
    sections.add(
        new Section(
            "startup-main",
            "Milliseconds from the start of main",
            Tables.figure(suite(Row.STARTUP), Figure.IN_MAIN)));
    sections.add(
        new Section(
            "threads",
            "Two threads divided by one; the target is 1.8, or the best peer's",
            Tables.figure(suite(Row.THREADS), Figure.SCALING)));
    for (String name : List.of(Row.VALUES, "streams", "model", "errors", "formats")) {
      sections.add(new Section(name, "Throughput", Tables.throughput(suite(name))));
      sections.add(
          new Section(name + "-allocation", "Bytes allocated", Tables.allocation(suite(name))));
    }
    sections.add(new Section("faults", "Wrong and failed results", faults()));
    return sections;
  }

  private List<Series> suite(String name) {
    return where(row -> row.suite().equals(name));
  }

  private List<Series> where(Predicate<Row> wanted) {
    return all.stream().filter(series -> wanted.test(series.row())).toList();
  }

  private String conditions() {
    return bullets(all.stream().flatMap(series -> series.rounds().stream()).map(Round::conditions));
  }

  private String faults() {
    String faults = bullets(all.stream().flatMap(Report::faults));
    return faults.isEmpty() ? "No result was wrong." : faults;
  }

  private static Stream<String> faults(Series series) {
    return series.contenders().stream()
        .filter(name -> !series.verdict(name).equals(Verdict.RIGHT))
        .map(
            name ->
                Cells.format(
                    "%s, %s, %s: `%s`",
                    series.row(),
                    name,
                    Tables.label(series.verdict(name)),
                    series.verdict(name).reason().replace('`', '\'')));
  }

  private static String bullets(Stream<String> lines) {
    return lines.distinct().map(line -> "- " + line).collect(Collectors.joining("\n"));
  }
}
