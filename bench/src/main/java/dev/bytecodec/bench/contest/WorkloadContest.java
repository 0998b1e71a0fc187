package dev.bytecodec.bench.contest;

import dev.bytecodec.bench.check.Checker;
import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Contender;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.fork.ResultSize;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Row;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The throughput of every contender on a workload, in one direction. */
final class WorkloadContest implements Contest {
  /** The contenders that would tell nothing new on the other workloads. */
  private static final Map<String, Set<String>> ONLY_ON =
      Map.of(
          Contenders.ON_CLASSES, Set.of("order", "fifty-types", "twitter"),
          Contenders.HANDWRITTEN, Set.of("order", "order-shuffled"),
          Contenders.DSL_EXACT, Set.of("canada", "canada-min", "prices", "doubles"));

  private final String suite;
  private final Workload workload;
  private final Direction direction;
  private final Settings settings;
  private @Nullable Checker checker;

  WorkloadContest(String suite, Workload workload, Direction direction, Settings settings) {
    this.suite = suite;
    this.workload = workload;
    this.direction = direction;
    this.settings = settings;
  }

  @Override
  public Row row() {
    return new Row(suite, direction, workload.name());
  }

  @Override
  public List<String> contenders() {
    Set<String> here = Set.of(workload.name());
    return Contenders.all().stream()
        .filter(c -> c.supports(style(c).of(workload.model()), direction))
        .map(Contender::name)
        .filter(name -> ONLY_ON.getOrDefault(name, here).contains(workload.name()))
        .toList();
  }

  @Override
  public Verdict judge(String name) throws IOException {
    if (checker == null) {
      checker = new Checker(workload);
    }
    Contender contender = Contenders.named(name);
    return checker.judge(contender, direction, style(contender));
  }

  @Override
  public Map<Figure, Double> measure(String name, int round, Turn turn) throws IOException {
    Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    if (round == 1 && name.equals(Contenders.SUBJECT)) {
      List<String> flags = new ArrayList<>(settings.flags());
      flags.addAll(ResultSize.FLAGS);
      flags.add("-XX:TieredStopAtLevel=1");
      figures.put(
          Figure.RESULT, Jvm.run(flags, ResultSize.class, direction, workload.name()).lastNumber());
    }
    figures.putAll(Jmh.time(row(), name, style(Contenders.named(name)), settings, turn));
    return figures;
  }

  private Style style(Contender contender) {
    Style forAll = settings.style();
    return forAll != null ? forAll : contender.style(direction);
  }
}
