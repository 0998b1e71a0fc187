package dev.bytecodec.bench.report;

import dev.bytecodec.bench.report.Standing.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The tables of ratios to the fastest right peer, with a column for each JDK. */
final class Standings {
  private static final Set<String> HEADLINES =
      Set.of(
          "decode order",
          "decode order-shuffled",
          "decode fifty-types",
          "decode twitter",
          "decode citm",
          "decode canada",
          "encode order",
          "encode twitter",
          "start-up");

  private Standings() {}

  /** Returns the main rows and every row that is lost, with a count of the targets that are met. */
  static String headline(List<Standing> all) {
    List<Standing> shown =
        all.stream().filter(s -> HEADLINES.contains(s.label()) || s.lost()).toList();
    if (shown.isEmpty()) {
      return "";
    }
    List<Standing> aimed = all.stream().filter(s -> s.target() != null).toList();
    long met = aimed.stream().filter(s -> s.scores().stream().noneMatch(s::misses)).count();
    return table(shown)
        + Cells.format(
            "\n\nOf all %d ratios that have a target, %d reach it on each JDK that was measured.",
            aimed.size(), met);
  }

  static String table(List<Standing> standings) {
    if (standings.isEmpty()) {
      return "";
    }
    List<Integer> jdks = jdks(standings);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Table.row(
            "Workload",
            Stream.concat(Stream.of("Target"), jdks.stream().map(jdk -> "JDK " + jdk))));
    for (Standing standing : standings) {
      Double target = standing.target();
      rows.add(
          Table.row(
              standing.label(),
              Stream.concat(
                  Stream.of(target == null ? "" : Cells.figure(target)),
                  jdks.stream().map(jdk -> cell(standing, jdk)))));
    }
    return Table.render(rows);
  }

  static List<Integer> jdks(List<Standing> standings) {
    return standings.stream()
        .flatMap(standing -> standing.scores().stream())
        .map(Score::jdk)
        .distinct()
        .sorted()
        .toList();
  }

  private static String cell(Standing standing, int jdk) {
    for (Score score : standing.scores()) {
      if (score.jdk() == jdk) {
        String note = score.lost() ? ", **lost**" : standing.misses(score) ? ", short" : "";
        return score.mark() + Cells.withSpread(score.ratio()) + " × " + score.rival() + note;
      }
    }
    return "";
  }
}
