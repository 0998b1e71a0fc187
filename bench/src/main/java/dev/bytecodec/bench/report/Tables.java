package dev.bytecodec.bench.report;

import static dev.bytecodec.bench.contender.Contenders.SUBJECT;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Series;
import dev.bytecodec.bench.result.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables with a column for each contender. Each method returns one table for each JDK. */
final class Tables {
  private record Column(String head, Function<Series, String> cell) {}

  private Tables() {}

  /** The subject's rate, and that divided by each other contender's. */
  static String throughput(List<Series> all) {
    return byJdk(
        all,
        List.of(),
        name -> name.equals(SUBJECT) ? name + ", a second" : name,
        (series, name) -> {
          Optional<Spread> ratio =
              name.equals(SUBJECT) ? Optional.empty() : series.ratio(SUBJECT, name, Figure.RATE);
          if (ratio.isPresent()) {
            String mark = Cells.unsettled(series, SUBJECT, name);
            return Cells.marked(series, name, ratio, r -> mark + Cells.withSpread(r));
          }
          String mark = Cells.unsettled(series, name);
          String unit = name.equals(SUBJECT) ? "" : " a second";
          return Cells.marked(
              series,
              name,
              series.spread(name, Figure.RATE),
              rate -> mark + Cells.withSpread(rate) + unit);
        });
  }

  /** The bytes allocated for an operation, beside the size of the subject's result. */
  static String allocation(List<Series> all) {
    List<Column> results =
        List.of(
            new Column(
                "Result", s -> s.spread(SUBJECT, Figure.RESULT).map(Tables::whole).orElse("")),
            new Column(SUBJECT + " ÷ result, target 1.10", Tables::overResult));
    boolean sized = all.stream().anyMatch(s -> s.spread(SUBJECT, Figure.RESULT).isPresent());
    return byJdk(
        all,
        sized ? results : List.of(),
        name -> name,
        (s, name) -> Cells.marked(s, name, s.spread(name, Figure.ALLOCATED), Tables::whole));
  }

  /** A figure as it was measured. */
  static String figure(List<Series> all, Figure figure) {
    return byJdk(
        all,
        List.of(),
        name -> name,
        (s, name) -> Cells.marked(s, name, s.spread(name, figure), Cells::withSpread));
  }

  /** Whether each result is right. */
  static String verdicts(List<Series> all) {
    return byJdk(
        all,
        List.of(),
        name -> name,
        (s, name) -> s.contenders().contains(name) ? label(s.verdict(name)) : "");
  }

  static String label(Verdict verdict) {
    return verdict.kind().name().toLowerCase(Locale.ROOT);
  }

  private static String whole(Spread bytes) {
    return Cells.format("%,.0f", bytes.median());
  }

  private static String overResult(Series series) {
    return series
        .spread(SUBJECT, Figure.RESULT)
        .flatMap(
            result ->
                series
                    .spread(SUBJECT, Figure.ALLOCATED)
                    .map(allocated -> Cells.figure(allocated.median() / result.median())))
        .orElse("");
  }

  private static String byJdk(
      List<Series> all,
      List<Column> leading,
      Function<String, String> head,
      BiFunction<Series, String, String> cell) {
    List<Column> columns = new ArrayList<>(leading);
    all.stream()
        .flatMap(series -> series.contenders().stream())
        .distinct()
        .sorted(Contenders.TABLE_ORDER)
        .forEach(name -> columns.add(new Column(head.apply(name), s -> cell.apply(s, name))));
    return all.stream()
        .map(Series::jdk)
        .distinct()
        .map(jdk -> table(jdk, all, columns))
        .collect(Collectors.joining("\n\n"));
  }

  private static String table(int jdk, List<Series> all, List<Column> columns) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Table.row("JDK " + jdk, columns.stream().map(Column::head)));
    for (Series series : all) {
      if (series.jdk() == jdk) {
        rows.add(
            Table.row(series.row().toString(), columns.stream().map(c -> c.cell().apply(series))));
      }
    }
    return Table.render(rows);
  }
}
