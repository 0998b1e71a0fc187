package dev.bytecodec.bench.contest;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.fork.TwoThreads;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Row;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** How much two threads on one codec or mapper get done, beside one thread. */
final class ThreadsContest implements Contest {
  /** One thread, and then two, run for this part of the measured time at a stretch. */
  private static final int TURNS_IN_TIME = 5;

  private final Contest alone;
  private final Settings settings;

  ThreadsContest(Direction direction, Settings settings) {
    alone =
        new WorkloadContest(
            Row.THREADS, Workload.named(TwoThreads.WORKLOAD, null), direction, settings);
    this.settings = settings;
  }

  @Override
  public Row row() {
    return new Row(Row.THREADS, alone.row().direction(), "two-threads");
  }

  @Override
  public List<String> contenders() {
    return alone.contenders().stream()
        .filter(name -> name.equals(Contenders.SUBJECT) || Contenders.isPeer(name))
        .toList();
  }

  @Override
  public Verdict judge(String contender) throws IOException {
    return alone.judge(contender);
  }

  @Override
  public Map<Figure, Double> measure(String contender, int round, Turn turn) throws IOException {
    Jvm.Exit exit =
        Jvm.run(
            settings.flags(),
            TwoThreads.class,
            row().direction(),
            contender,
            settings.warmupMillis(),
            settings.timeMillis() / TURNS_IN_TIME);
    return Map.of(Figure.SCALING, exit.lastNumber());
  }

  @Override
  public Figure decidedBy() {
    return Figure.SCALING;
  }
}
