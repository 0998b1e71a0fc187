package dev.bytecodec.bench.run;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contest.Contest;
import dev.bytecodec.bench.contest.ForkFailure;
import dev.bytecodec.bench.contest.Turn;
import dev.bytecodec.bench.report.Cells;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Results;
import dev.bytecodec.bench.result.Round;
import dev.bytecodec.bench.result.Sample;
import dev.bytecodec.bench.result.Series;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs the rounds that the results still lack. The first round of a row screens every contender.
 * Later ones leave out the peers that were wrong or far behind, since the headline is the ratio to
 * the best.
 */
final class Tournament {
  private static final int JDK = Runtime.version().feature();
  private static final int MOST_FINALISTS = 3;

  private final Options options;
  private final Results results;
  private final PrintStream progress;
  private final Map<String, Verdict> verdicts = new HashMap<>();
  private final long start = System.nanoTime();

  Tournament(Options options, Results results, PrintStream progress) {
    this.options = options;
    this.results = results;
    this.progress = progress;
  }

  /** Adds a round of verdicts without figures for each contest. */
  void check(List<Contest> contests) throws IOException {
    for (Contest contest : contests) {
      List<Sample> samples = new ArrayList<>();
      for (String name : chosen(contest)) {
        samples.add(new Sample(name, verdict(contest, name), Map.of()));
      }
      results.put(new Round(JDK, contest.row(), 1, options.conditions(), samples));
    }
  }

  /** Runs until each contest has its rounds, or the time is up. */
  void run(List<Contest> contests) throws IOException {
    for (int round = 1; round <= options.rounds(); round++) {
      // All checks come first, so that this JVM's compiler is at rest while the forks run.
      for (Contest contest : contests) {
        for (String name : due(contest, round * contest.repeats())) {
          verdict(contest, name);
        }
      }
      for (Contest contest : contests) {
        if (seconds() > 60 * options.minutes()) {
          progress.println("The time is up. The same command goes on from here.");
          return;
        }
        for (int i = 1; i <= contest.repeats(); i++) {
          play(contest, (round - 1) * contest.repeats() + i);
        }
      }
    }
  }

  /** Even rounds run backwards, so that a drifting machine favours nobody. */
  private void play(Contest contest, int number) throws IOException {
    List<String> names = new ArrayList<>(due(contest, number));
    if (number % 2 == 0) {
      Collections.reverse(names);
    }
    List<Sample> samples = Rotation.run(names, (name, turn) -> sample(contest, name, number, turn));
    for (Sample sample : samples) {
      Double figure = sample.figures().get(contest.decidedBy());
      progress.println(
          Cells.format(
              "%5.0f s  round %d  %s, %s: %s",
              seconds(),
              number,
              contest.row(),
              sample.contender(),
              figure == null ? "failed" : Cells.figure(figure)));
    }
    if (!samples.isEmpty()) {
      results.put(new Round(JDK, contest.row(), number, options.conditions(), samples));
    }
  }

  private Sample sample(Contest contest, String name, int number, Turn turn) throws IOException {
    Verdict verdict = verdict(contest, name);
    try {
      return new Sample(
          name,
          verdict,
          verdict.kind() == Verdict.Kind.FAILED ? Map.of() : contest.measure(name, number, turn));
    } catch (ForkFailure e) {
      return new Sample(name, Verdict.failed(e), Map.of());
    }
  }

  /** Returns who is to run in a round: nobody if all have, and else all, to be side by side. */
  private List<String> due(Contest contest, int number) {
    List<String> names = new ArrayList<>(chosen(contest));
    Optional<Round> first = results.find(JDK, contest.row(), 1);
    if (number > 1 && first.isPresent() && contest.repeats() == 1 && options.near() > 0) {
      List<String> finalists = finalists(first.get(), contest.decidedBy());
      names.removeIf(name -> Contenders.isPeer(name) && !finalists.contains(name));
    }
    List<String> done =
        results.find(JDK, contest.row(), number).stream()
            .flatMap(round -> round.samples().stream())
            .map(Sample::contender)
            .toList();
    if (done.containsAll(names)) {
      return List.of();
    }
    return contest.contenders().stream()
        .filter(name -> names.contains(name) || done.contains(name))
        .toList();
  }

  private List<String> finalists(Round first, Figure figure) {
    Series screening = new Series(JDK, first.row(), List.of(first));
    List<String> ranking =
        screening.ranking(figure).stream().filter(options.contenders()::contains).toList();
    return ranking.stream()
        .filter(
            name ->
                screening.ratio(name, ranking.get(0), figure).orElseThrow().median()
                    >= options.near())
        .limit(MOST_FINALISTS)
        .toList();
  }

  private List<String> chosen(Contest contest) {
    return contest.contenders().stream().filter(options.contenders()::contains).toList();
  }

  private Verdict verdict(Contest contest, String name) throws IOException {
    String key = contest.row() + ", " + name;
    Verdict verdict = verdicts.get(key);
    if (verdict == null) {
      verdict = contest.judge(name);
      verdicts.put(key, verdict);
      progress.println(Cells.format("%5.0f s  check  %s: %s", seconds(), key, verdict.kind()));
    }
    return verdict;
  }

  private double seconds() {
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
