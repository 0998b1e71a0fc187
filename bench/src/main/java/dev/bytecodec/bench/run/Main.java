package dev.bytecodec.bench.run;

import dev.bytecodec.bench.contest.Contest;
import dev.bytecodec.bench.contest.Contests;
import dev.bytecodec.bench.report.Pages;
import dev.bytecodec.bench.report.Report;
import dev.bytecodec.bench.result.Results;
import dev.bytecodec.bench.result.Row;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Checks the chosen cases, times them and prints the tables. Progress goes to standard error, so
 * standard output is Markdown alone.
 */
public final class Main {
  private static final String NO_CORPUS =
      "No corpus was given, so the documents are left out. To include twitter, citm and canada,"
          + " pass -Dcorpus=DIR or corpus=DIR, where DIR holds json-benchmark/.";

  private Main() {}

  /** Runs the benchmarks; {@code --help} lists the options. */
  public static void main(String[] args) throws IOException {
    if (List.of(args).contains("--help")) {
      System.out.print(Options.USAGE);
      return;
    }
    try {
      run(Options.parse(args));
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage() + "\n--help lists the options.");
      System.exit(2);
    }
  }

  private static void run(Options options) throws IOException {
    // So that a bad path shows before the work, and not after it.
    Files.createDirectories(options.out().toAbsolutePath().getParent());
    switch (options.mode()) {
      case QUICK, FULL -> show(options, time(options));
      case CHECK -> show(options, check(options));
      case SCALING -> show(options, ScalingReport.measure(options.settings()));
      case REPORT -> show(options, saved(options).toMarkdown());
      case PUBLISH -> Pages.publish(saved(options), Path.of("")).forEach(System.out::println);
    }
  }

  private static String time(Options options) throws IOException {
    Results results = new Results(options.samples());
    Closeable lock = MachineLock.take();
    try (lock) {
      if (options.again()) {
        results.forget(Runtime.version().feature(), rows(options));
      }
      tournament(options, results).run(options.contests());
    }
    return new Report(results.series(rows(options))).toMarkdown()
        + options.contests().stream()
            .filter(contest -> !contest.meaning().isEmpty())
            .map(contest -> "\n" + contest.row().workload() + ": " + contest.meaning() + "\n")
            .collect(Collectors.joining());
  }

  private static String check(Options options) throws IOException {
    Results results = new Results(null);
    tournament(options, results).check(options.contests());
    return new Report(results.series(rows(options))).verdicts();
  }

  private static Tournament tournament(Options options, Results results) {
    if (options.settings().corpus() == null) {
      System.err.println(NO_CORPUS);
    }
    return new Tournament(options, results, System.err);
  }

  private static Report saved(Options options) throws IOException {
    Path samples = options.samples();
    if (samples == null || !Files.exists(samples)) {
      throw new IllegalArgumentException("This mode needs samples=FILE from an earlier run.");
    }
    return new Report(new Results(samples).series(Contests.rows()));
  }

  private static List<Row> rows(Options options) {
    return options.contests().stream().map(Contest::row).toList();
  }

  private static void show(Options options, String report) throws IOException {
    System.out.writeBytes(report.getBytes(StandardCharsets.UTF_8));
    System.out.flush();
    Files.writeString(options.out(), report);
    System.err.println("Written to " + options.out());
  }
}
