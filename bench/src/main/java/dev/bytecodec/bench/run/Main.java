package dev.bytecodec.bench.run;

import dev.bytecodec.bench.check.Checker;
import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Contender;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.feature.Entrant;
import dev.bytecodec.bench.feature.Feature;
import dev.bytecodec.bench.feature.FeatureCheck;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.BenchmarkException;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Checks the chosen cases, times them and prints the tables. Progress goes to standard error, so
 * standard output is Markdown alone.
 */
public final class Main {
  private Main() {}

  /** Runs the benchmarks; {@code --help} lists the options. */
  public static void main(String[] args) throws IOException, RunnerException {
    if (List.of(args).contains("--help")) {
      System.out.print(Options.USAGE);
      return;
    }
    Options options;
    try {
      options = Options.parse(args);
    } catch (IllegalArgumentException e) {
      System.err.print(e.getMessage() + "\n\n" + Options.USAGE);
      System.exit(2);
      return;
    }
    if (options.scaling()) {
      System.out.print(save(options, ScalingReport.measure(options)));
      return;
    }
    if (options.corpus() == null) {
      System.err.println(Report.NO_CORPUS);
    }
    List<Case> cases = check(options);
    cases.addAll(checkFeatures(options));
    if (cases.isEmpty()) {
      System.err.println("The options leave no case to run.");
      System.exit(2);
    }
    // Saved before and after each round: a bad path shows at once, and a stopped run leaves tables.
    String report = save(options, cases);
    for (int round = 1; round <= options.rounds(); round++) {
      timeRound(round, cases, options);
      report = save(options, cases);
    }
    System.out.print(report);
    System.err.println("Written to " + options.out());
  }

  /** Returns the cases with their verdicts, those of one table row next to each other. */
  private static List<Case> check(Options options) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (Workload workload : options.workloads()) {
      System.err.println("Checking " + workload.name());
      Checker checker = new Checker(workload);
      for (Direction direction : options.directions()) {
        if (direction == Direction.ENCODE && !workload.encoded()) {
          continue;
        }
        for (Contender contender : Contenders.all()) {
          Style style = options.style() != null ? options.style() : contender.style(direction);
          if (options.contenders().contains(contender.name())
              && contender.supports(style.of(workload.model()), direction)) {
            Verdict verdict = checker.judge(contender, direction, style);
            cases.add(new Case(direction, workload.name(), contender.name(), style, verdict));
          }
        }
      }
    }
    return cases;
  }

  private static List<Case> checkFeatures(Options options) {
    List<Case> cases = new ArrayList<>();
    for (Feature feature : options.features()) {
      if (options.directions().contains(feature.direction())) {
        System.err.println("Checking " + feature.name());
        for (Entrant entrant : feature.entrants()) {
          if (options.contenders().contains(entrant.name())) {
            Verdict verdict = FeatureCheck.judge(feature, entrant);
            cases.add(
                new Case(
                    feature.direction(), feature.name(), entrant.name(), Style.RECORDS, verdict));
          }
        }
      }
    }
    return cases;
  }

  /** Times each case once. Even rounds run backwards, so that a drifting machine favours nobody. */
  private static void timeRound(int round, List<Case> cases, Options options)
      throws RunnerException {
    List<Case> queue = new ArrayList<>(cases);
    queue.removeIf(Case::failed);
    if (round % 2 == 0) {
      Collections.reverse(queue);
    }
    for (int i = 0; i < queue.size(); i++) {
      Case next = queue.get(i);
      System.err.printf(
          Locale.ROOT,
          "Round %d/%d, case %d/%d: %s: %s%n",
          round,
          options.rounds(),
          i + 1,
          queue.size(),
          next,
          time(next, options));
    }
  }

  private static String time(Case next, Options options) throws RunnerException {
    try {
      Sample sample = Fork.time(next, options);
      next.add(sample);
      return Report.figure(sample.perSecond()) + " per second";
    } catch (RunnerException e) {
      // Anything but a failure inside the fork, such as JMH's lock being held, would hit every
      // case.
      if (!(e.getCause() instanceof BenchmarkException inFork)) {
        throw e;
      }
      Throwable[] thrown = inFork.getSuppressed();
      next.fail(thrown.length > 0 ? thrown[0] : inFork);
      return "failed";
    }
  }

  private static String save(Options options, List<Case> cases) throws IOException {
    return save(options, new Report(options, cases).toMarkdown());
  }

  private static String save(Options options, String report) throws IOException {
    Files.createDirectories(options.out().toAbsolutePath().getParent());
    Files.writeString(options.out(), report);
    return report;
  }
}
