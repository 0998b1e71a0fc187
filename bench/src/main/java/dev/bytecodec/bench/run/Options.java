package dev.bytecodec.bench.run;

import dev.bytecodec.bench.contender.Contender;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.feature.Entrant;
import dev.bytecodec.bench.feature.Feature;
import dev.bytecodec.bench.feature.Features;
import dev.bytecodec.bench.feature.Suite;
import dev.bytecodec.bench.workload.Workload;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the command line asks for. {@link #USAGE} explains each part. */
record Options(
    boolean scaling,
    List<Workload> workloads,
    List<Feature> features,
    List<String> contenders,
    List<Direction> directions,
    @Nullable Style style,
    @Nullable Path corpus,
    int rounds,
    int warmupMillis,
    int timeMillis,
    List<String> jvmArgs,
    boolean verbose,
    Path out) {

  static final String USAGE =
      """
      Usage: java -jar benchmarks.jar [NAME=VALUE ...]

        mode=quick       1 round, 2 s of warm-up and 0.5 s measured per case (the default)
        mode=full        5 rounds, 5 s of warm-up and 3 s measured
        mode=check       only check the results
        mode=scaling     time and memory of awkward input at two sizes, about a minute, in
                         this JVM; of the other options it takes warmup, time and out
        suite=NAMES      core: plain records (the default, unless workload is given)
                         model: variants, trees, Text and lenient JSON
                         errors: tryDecode and refused messages
                         formats: CBOR and MessagePack
                         all: the four
        corpus=DIR       holds json-benchmark/; the default is the system property corpus
        workload=NAMES   names with commas between them, where * stands for any text
        contender=NAMES  likewise
        direction=NAME   decode or encode
        style=NAME       records or classes for all; the default is what suits each contender
        rounds=N         forks per case; each round runs every case once
        warmup=SECONDS   per fork
        time=SECONDS     measured per fork
        jvm=FLAG         added to the flags of each fork; may be repeated
        verbose=true     show the output of JMH and of the forks
        out=FILE         for the tables; the default is results-MODE.md beside the jar
      """;

  /** A fixed heap, small enough that the warm-up has met its page faults. */
  private static final List<String> HEAP = List.of("-Xms256m", "-Xmx256m");

  private enum Mode {
    QUICK(1, 2, 0.5),
    FULL(5, 5, 3),
    CHECK(0, 1, 1),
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
   * Reads the arguments. Dashes before a name are ignored.
   *
   * @throws IllegalArgumentException with a message for the user, if one makes no sense
   */
  static Options parse(String... args) {
    Map<String, String> given = new HashMap<>();
    List<String> jvmArgs = new ArrayList<>(HEAP);
    for (String arg : args) {
      String[] pair = arg.replaceFirst("^-+", "").split("=", 2);
      if (pair.length < 2) {
        throw new IllegalArgumentException("Expected NAME=VALUE, found " + arg);
      } else if (pair[0].equals("jvm")) {
        jvmArgs.add(pair[1]);
      } else {
        given.put(pair[0], pair[1]);
      }
    }
    given.putIfAbsent("mode", Mode.QUICK.label());
    Mode mode = select(given, "mode", List.of(Mode.values()), Mode::label).get(0);
    Path corpus = corpus(given.remove("corpus"));
    String out = given.remove("out");
    List<Suite> suites = suites(given);
    List<Workload> workloads = suites.contains(Suite.CORE) ? Workload.all(corpus) : List.of();
    List<Feature> features =
        Features.all(corpus).stream().filter(f -> suites.contains(f.suite())).toList();
    List<String> rows =
        select(
            given,
            "workload",
            Stream.concat(
                    workloads.stream().map(Workload::name), features.stream().map(Feature::name))
                .toList(),
            name -> name);
    Options options =
        new Options(
            mode == Mode.SCALING,
            workloads.stream().filter(w -> rows.contains(w.name())).toList(),
            features.stream().filter(f -> rows.contains(f.name())).toList(),
            select(given, "contender", columns(), name -> name),
            select(given, "direction", List.of(Direction.values()), Direction::label),
            given.containsKey("style")
                ? select(given, "style", List.of(Style.values()), Style::label).get(0)
                : null,
            corpus,
            (int) number(given, "rounds", mode.rounds, 1),
            (int) (1000 * number(given, "warmup", mode.warmup, 0.01)),
            (int) (1000 * number(given, "time", mode.time, 0.01)),
            jvmArgs,
            Boolean.parseBoolean(given.remove("verbose")),
            out == null ? besideJar("results-" + mode.label() + ".md") : Path.of(out));
    if (!given.isEmpty()) {
      throw new IllegalArgumentException("Unknown option " + String.join(", ", given.keySet()));
    }
    return options;
  }

  private static List<Suite> suites(Map<String, String> given) {
    given.putIfAbsent("suite", given.containsKey("workload") ? "all" : Suite.CORE.label());
    given.replace("suite", "all", "*");
    return select(given, "suite", List.of(Suite.values()), Suite::label);
  }

  private static List<String> columns() {
    List<String> names = new ArrayList<>(Contenders.all().stream().map(Contender::name).toList());
    names.add(names.indexOf(Contenders.SUBJECT) + 1, Entrant.BASELINE);
    return names;
  }

  private static @Nullable Path corpus(@Nullable String option) {
    Path corpus = option == null ? Workload.corpusFromProperty() : Path.of(option);
    if (corpus != null && !Files.isDirectory(corpus.resolve("json-benchmark"))) {
      throw new IllegalArgumentException(
          "There is no directory json-benchmark in " + corpus.toAbsolutePath());
    }
    return corpus;
  }

  /** Takes an option out of {@code given} and returns the choices that it names, or all of them. */
  private static <T> List<T> select(
      Map<String, String> given, String option, List<T> choices, Function<T, String> name) {
    String wanted = given.remove(option);
    if (wanted == null) {
      return choices;
    }
    List<String> names = choices.stream().map(name).toList();
    List<String> chosen = new ArrayList<>();
    for (String glob : wanted.split(",", -1)) {
      Pattern pattern = Pattern.compile(Pattern.quote(glob).replace("*", "\\E.*\\Q"));
      if (!chosen.addAll(names.stream().filter(pattern.asMatchPredicate()).toList())) {
        throw new IllegalArgumentException(
            "No " + option + " matches " + glob + "; there are " + String.join(", ", names));
      }
    }
    return choices.stream().filter(choice -> chosen.contains(name.apply(choice))).toList();
  }

  /** Takes an option out of {@code given} and returns its number, or {@code preset}. */
  private static double number(
      Map<String, String> given, String option, double preset, double least) {
    String text = given.remove(option);
    if (text == null) {
      return preset;
    }
    if (!text.matches("\\d*\\.?\\d+") || Double.parseDouble(text) < least) {
      throw new IllegalArgumentException(
          option + " must be a number from " + least + " up, not " + text);
    }
    return Double.parseDouble(text);
  }

  private static Path besideJar(String file) {
    try {
      return Path.of(Options.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .resolveSibling(file);
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot tell where the jar is; give out=FILE", e);
    }
  }
}
