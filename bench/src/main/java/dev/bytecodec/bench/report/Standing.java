package dev.bytecodec.bench.report;

import static dev.bytecodec.bench.contender.Contenders.HANDWRITTEN;
import static dev.bytecodec.bench.contender.Contenders.ON_CLASSES;
import static dev.bytecodec.bench.contender.Contenders.SUBJECT;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Row;
import dev.bytecodec.bench.result.Series;
import dev.bytecodec.bench.result.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the subject stands against its closest rival on one row.
 *
 * @param target the ratio that the project sets itself, if any
 * @param scores one for each JDK that has the figures
 */
record Standing(String label, @Nullable Double target, List<Score> scores) {
  private static final double ENCODE_TARGET = 1.1;
  private static final double HANDWRITTEN_TARGET = 0.85;
  private static final double STARTUP_TARGET = 1;
  private static final Set<String> STARTUP_RIVALS = Set.of("gson", "dsljson");
  private static final Map<String, Double> DECODE_TARGETS =
      Map.of(
          "order", 1.6,
          "order-shuffled", 1.2,
          "order-indented", 1.2,
          "order-unknown", 1.2,
          "twitter", 1.2,
          "citm", 1.2,
          "canada", 1.2);

  /**
   * The ratio on one JDK.
   *
   * @param mark what the tables put in front of it
   */
  record Score(int jdk, String rival, Spread ratio, String mark) {
    /** The handwritten codec is a ceiling, so being below it is no loss. */
    boolean lost() {
      return ratio.median() < 1 && !rival.equals(HANDWRITTEN);
    }
  }

  /** Returns the standings of the rows of JSON beside its peers, and of start-up. */
  static List<Standing> of(List<Series> all) {
    List<Standing> standings = new ArrayList<>();
    for (Row row : all.stream().map(Series::row).distinct().toList()) {
      List<Series> jdks = all.stream().filter(series -> series.row().equals(row)).toList();
      if (row.suite().equals(Row.CORE) || row.suite().equals(Row.VALUES)) {
        standings.addAll(core(row, jdks));
      } else if (row.suite().equals(Row.STARTUP)) {
        standings.addAll(startup(jdks));
      }
    }
    standings.removeIf(standing -> standing.scores.isEmpty());
    return standings;
  }

  boolean lost() {
    return scores.stream().anyMatch(Score::lost);
  }

  boolean misses(Score score) {
    return target != null && score.ratio().median() < target;
  }

  boolean againstPeers() {
    return !scores.get(0).rival().equals(HANDWRITTEN);
  }

  private static List<Standing> core(Row row, List<Series> jdks) {
    boolean decoding = row.direction() == Direction.DECODE;
    Double target =
        decoding
            ? DECODE_TARGETS.get(row.workload().replace("-min", ""))
            : Double.valueOf(ENCODE_TARGET);
    Double ceiling = decoding && row.workload().equals("order") ? HANDWRITTEN_TARGET : null;
    return List.of(
        new Standing(row.toString(), target, fastest(jdks, SUBJECT, Figure.RATE)),
        new Standing(row + ", classes", target, fastest(jdks, ON_CLASSES, Figure.RATE)),
        new Standing(
            row + ", beside handwritten",
            ceiling,
            scores(jdks, SUBJECT, Figure.RATE, series -> Optional.of(HANDWRITTEN))));
  }

  private static List<Standing> startup(List<Series> jdks) {
    List<Score> named =
        scores(
            jdks,
            SUBJECT,
            Figure.PROCESS,
            series -> series.rival(SUBJECT, Figure.PROCESS, STARTUP_RIVALS::contains));
    List<Score> fastest = fastest(jdks, SUBJECT, Figure.PROCESS);
    return fastest.equals(named)
        ? List.of(new Standing("start-up", STARTUP_TARGET, fastest))
        : List.of(
            new Standing("start-up", null, fastest),
            new Standing("start-up, Gson and DSL-JSON", STARTUP_TARGET, named));
  }

  private static List<Score> fastest(List<Series> jdks, String subject, Figure figure) {
    return scores(jdks, subject, figure, series -> series.rival(subject, figure, any -> true));
  }

  private static List<Score> scores(
      List<Series> jdks, String subject, Figure figure, Function<Series, Optional<String>> rivals) {
    return jdks.stream()
        .flatMap(s -> rivals.apply(s).flatMap(rival -> score(s, subject, rival, figure)).stream())
        .toList();
  }

  private static Optional<Score> score(Series series, String subject, String rival, Figure figure) {
    String mark =
        (series.verdict(subject).equals(Verdict.RIGHT) ? "" : "**wrong result** ")
            + Cells.unsettled(series, subject, rival);
    return series
        .ratio(subject, rival, figure)
        .map(ratio -> new Score(series.jdk(), rival, ratio, mark));
  }
}
