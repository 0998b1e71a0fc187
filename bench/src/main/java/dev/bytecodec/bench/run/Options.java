package dev.bytecodec.bench.run;

import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.contest.Contest;
import dev.bytecodec.bench.contest.Contests;
import dev.bytecodec.bench.contest.Jvm;
import dev.bytecodec.bench.contest.Settings;
import dev.bytecodec.bench.report.Cells;
import dev.bytecodec.bench.result.Row;
import dev.bytecodec.bench.workload.Workload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the command line asks for. {@link #USAGE} explains each part. */
record Options(
    Mode mode,
    Settings settings,
    List<Contest> contests,
    List<String> contenders,
    int rounds,
    double near,
    double minutes,
    @Nullable Path samples,
    boolean again,
    Path out) {

  static final String USAGE =
      """
      Usage: java -jar benchmarks.jar [NAME=VALUE ...]
      The JDK that runs the jar is the one that is measured.

        mode=quick       1 round, and 0.5 s measured in each fork (the default)
        mode=full        5 rounds, and 3 s measured
        mode=check       only check the results
        mode=report      print the tables of all that is in samples=FILE
        mode=publish     put those in README.md and docs/performance.md, and draw
                         docs/performance.svg; run it in the root of the clone
        mode=scaling     time and memory of awkward input at two sizes, a few minutes, in
                         this JVM; of the other options it takes warmup, time and out
        suite=NAMES      core: plain records (the default, unless workload is given)
                         values: one kind of text, number or container at a time
                         startup: a new JVM to its first message, 5 launches a round
                         threads: two threads on one codec against one
                         streams: lines, elements and pushed bytes beside arrays
                         model: variants, trees, Text and lenient JSON
                         errors: tryDecode and refused messages
                         formats: the binary formats
                         all: every one
        corpus=DIR       holds json-benchmark/; the default is the system property corpus
        workload=NAMES   names with commas between them, where * stands for any text
        contender=NAMES  likewise
        direction=NAME   decode or encode
        style=NAME       records or classes for all; the default is what suits each contender
        rounds=N         forks for each contender that stays in
        near=SHARE       after round 1, at most 3 right peers stay in: those with this share
                         of the best one's figure (0.75); 0 keeps every peer
        samples=FILE     keeps each round; rounds that it has for this JDK are not run again
        again=true       first drops this JDK's rounds of the chosen workloads from that file
        minutes=N        starts no further workload after this time
        warmup=SECONDS   the most for a fork; it ends sooner when the JIT goes quiet
        time=SECONDS     measured in a fork
        jvm=FLAG         added to the flags of each fork, but for startup; may be repeated
        verbose=true     show the output of JMH and of its forks
        out=FILE         for the tables; the default is results-MODE.md beside the jar
      """;

  /** A fixed heap, whose page faults are over before the warm-up. */
  private static final List<String> HEAP = List.of("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch");

  /** What to do, with the defaults for it. */
  enum Mode {
    QUICK(1, 12, 0.5),
    FULL(5, 20, 3),
    CHECK(1, 1, 1),
    REPORT(1, 1, 1),
    PUBLISH(1, 1, 1),
    SCALING(1, 3, 3);

    final int rounds;
    final double warmup;
    final double time;

    Mode(int rounds, double warmup, double time) {
      this.rounds = rounds;
      this.warmup = warmup;
      this.time = time;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Reads the arguments.
   *
   * @throws IllegalArgumentException with a message for the user, if one makes no sense
   */
  static Options parse(String... args) {
    Arguments given = new Arguments(args);
    Mode mode = given.select("mode", "quick", List.of(Mode.values()), Mode::label).get(0);
    Settings settings = settings(given, mode);
    List<Contest> all = Contests.all(settings);
    List<String> everyone =
        all.stream()
            .flatMap(contest -> contest.contenders().stream())
            .distinct()
            .sorted(Contenders.TABLE_ORDER)
            .toList();
    List<String> contenders = given.select("contender", "*", everyone, name -> name);
    String samples = given.text("samples");
    String out = given.text("out");
    Options options =
        new Options(
            mode,
            settings,
            contests(given, all, contenders),
            contenders,
            (int) given.number("rounds", mode.rounds, 1),
            given.number("near", 0.75, 0),
            given.number("minutes", Double.POSITIVE_INFINITY, 0),
            samples == null ? null : Path.of(samples),
            Boolean.parseBoolean(given.text("again")),
            out == null
                ? Jvm.jar().resolveSibling("results-" + mode.label() + ".md")
                : Path.of(out));
    given.requireAllTaken();
    return options;
  }

  /** Returns a line on where and how the samples are taken. */
  String conditions() {
    Style style = settings.style();
    return Cells.format(
        "%s Timed forks have `%s`, up to %,d ms of warm-up and %,d ms measured.%s",
        Jvm.describe(),
        String.join(" ", settings.jvmArgs()),
        settings.warmupMillis(),
        settings.timeMillis(),
        style == null ? "" : " Everyone is given " + style.label() + ".");
  }

  private static Settings settings(Arguments given, Mode mode) {
    List<String> jvmArgs = new ArrayList<>(HEAP);
    jvmArgs.addAll(given.all("jvm"));
    return new Settings(
        corpus(given.text("corpus")),
        given.has("style")
            ? given.select("style", "*", List.of(Style.values()), Style::label).get(0)
            : null,
        (int) (1000 * given.number("warmup", mode.warmup, 0.01)),
        (int) (1000 * given.number("time", mode.time, 0.01)),
        jvmArgs,
        Boolean.parseBoolean(given.text("verbose")));
  }

  private static List<Contest> contests(Arguments given, List<Contest> all, List<String> names) {
    String suite = given.has("workload") ? "*" : Row.CORE;
    List<Contest> chosen = given.select("suite", suite, all, c -> c.row().suite());
    chosen = given.select("workload", "*", chosen, c -> c.row().workload());
    chosen = given.select("direction", "*", chosen, c -> c.row().direction().label());
    chosen = chosen.stream().filter(c -> !Collections.disjoint(c.contenders(), names)).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException("The options leave no case to run.");
    }
    return chosen;
  }

  private static @Nullable Path corpus(@Nullable String option) {
    Path corpus = option == null ? Workload.corpusFromProperty() : Path.of(option);
    if (corpus != null && !Files.isDirectory(corpus.resolve("json-benchmark"))) {
      throw new IllegalArgumentException(
          "There is no directory json-benchmark in " + corpus.toAbsolutePath());
    }
    return corpus;
  }
}
