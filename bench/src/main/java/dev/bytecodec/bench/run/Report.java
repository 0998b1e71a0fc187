package dev.bytecodec.bench.run;

import com.google.errorprone.annotations.FormatMethod;
import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The results of a run as Markdown. */
final class Report {
  static final String NO_CORPUS =
      "No corpus was given, so the documents are left out. To include twitter, citm and canada,"
          + " pass `-Dcorpus=DIR` or `corpus=DIR`, where DIR holds json-benchmark/.";

  /** A case whose JIT worked for more than this share of the measurement had not warmed up. */
  private static final double STILL_COMPILING = 0.2;

  private final Options options;
  private final List<Case> cases;

  Report(Options options, List<Case> cases) {
    this.options = options;
    this.cases = cases;
  }

  String toMarkdown() {
    List<String> blocks = new ArrayList<>(List.of("# Benchmark results", conditions()));
    if (options.corpus() == null) {
      blocks.add(NO_CORPUS);
    }
    if (!options.features().isEmpty()) {
      blocks.add(
          options.features().stream()
              .map(f -> "- " + f.name() + ": " + f.meaning())
              .collect(Collectors.joining("\n")));
    }
    for (Direction direction : Direction.values()) {
      List<Case> all = cases.stream().filter(c -> c.direction == direction).toList();
      String title = "## " + direction.label() + ": ";
      if (all.stream().noneMatch(Case::timed)) {
        addTable(blocks, title + "check", all, c -> label(c.verdict()));
        continue;
      }
      List<Case> others =
          all.stream()
              .filter(c -> !c.contender.equals(Contenders.SUBJECT) && subjectOf(c).isPresent())
              .toList();
      addTable(blocks, title + "operations per second", all, marked(Report::throughput));
      addStyles(blocks, all);
      addTable(
          blocks,
          title + "throughput of " + Contenders.SUBJECT + " divided by each contender's",
          others,
          marked(this::ratio));
      addTable(
          blocks,
          title + "bytes allocated per operation",
          all,
          marked(c -> format("%,.0f", c.median(Sample::allocated))));
    }
    if (cases.stream().anyMatch(Report::stillCompiling)) {
      blocks.add("`~` marks a case that the JIT was still compiling. It needs a longer `warmup`.");
    }
    List<String> faults =
        cases.stream()
            .filter(c -> c.verdict().kind() != Verdict.Kind.RIGHT)
            .map(
                c ->
                    "- "
                        + c
                        + ", "
                        + label(c.verdict())
                        + ": `"
                        + c.verdict().reason().replace('`', '\'')
                        + "`")
            .toList();
    blocks.add("## Wrong and failed results");
    blocks.add(faults.isEmpty() ? "None." : String.join("\n", faults));
    return String.join("\n\n", blocks) + "\n";
  }

  /** Spells a rate with at least three significant digits. */
  static String figure(double value) {
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }

  static String machine() {
    return format(
        "%s %s on %s %s with %d processors.",
        System.getProperty("java.vm.name"),
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
  }

  private String conditions() {
    String machine = machine();
    int rounds = cases.stream().mapToInt(Case::rounds).max().orElse(0);
    if (rounds == 0) {
      return machine;
    }
    return machine
        + format(
            "\nForks per case: %d, each with `%s`, %d ms of warm-up and %d ms measured.",
            rounds,
            String.join(" ", options.jvmArgs()),
            options.warmupMillis(),
            options.timeMillis())
        + "\nAn operation is one message or one whole document."
        + (rounds > 1 ? " Figures are medians of the forks; +/- is half their range." : "");
  }

  private void addTable(
      List<String> blocks, String title, List<Case> shown, Function<Case, String> cell) {
    if (!shown.isEmpty()) {
      blocks.add(title);
      blocks.add(Table.of(shown, options.contenders(), cell));
    }
  }

  private static void addStyles(List<String> blocks, List<Case> shown) {
    List<String> onClasses =
        shown.stream()
            .filter(c -> c.style == Style.CLASSES)
            .map(c -> c.contender)
            .distinct()
            .toList();
    if (!onClasses.isEmpty()) {
      blocks.add(
          "On classes with public fields instead of records: "
              + String.join(", ", onClasses)
              + ".");
    }
  }

  /** Adds the verdict to a figure, so that no table shows a wrong result as if it were right. */
  private static Function<Case, String> marked(Function<Case, String> figure) {
    return c -> {
      if (!c.timed()) {
        return c.failed() ? label(c.verdict()) : "-";
      }
      return figure.apply(c) + (c.verdict().kind() == Verdict.Kind.WRONG ? " (wrong)" : "");
    };
  }

  private static String throughput(Case c) {
    return (stillCompiling(c) ? "~" : "")
        + figure(c.median(Sample::perSecond))
        + (c.rounds() > 1 ? format(" +/-%.0f%%", 100 * c.spread()) : "");
  }

  private String ratio(Case other) {
    Case subject = subjectOf(other).orElseThrow();
    return (stillCompiling(subject) || stillCompiling(other) ? "~" : "")
        + format("%.2f", subject.median(Sample::perSecond) / other.median(Sample::perSecond));
  }

  /** Returns ByteCodec's case in the same row, if it was timed. */
  private Optional<Case> subjectOf(Case other) {
    return cases.stream()
        .filter(c -> c.direction == other.direction && c.workload.equals(other.workload))
        .filter(c -> c.contender.equals(Contenders.SUBJECT) && c.timed())
        .findFirst();
  }

  private static boolean stillCompiling(Case c) {
    return c.timed() && c.median(Sample::compiling) > STILL_COMPILING;
  }

  private static String label(Verdict verdict) {
    return verdict.kind().name().toLowerCase(Locale.ROOT);
  }

  @FormatMethod
  static String format(String pattern, Object... args) {
    return String.format(Locale.ROOT, pattern, args);
  }
}
