package dev.bytecodec.bench.fork;

import dev.bytecodec.bench.check.Task;
import dev.bytecodec.bench.contender.Contender;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.result.Spread;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;

/**
 * Prints the rate of two threads that share a contender, divided by that of one. The two take turns
 * in one JVM, so that they run the same compiled code, which separate forks of JMH would not.
 */
public final class TwoThreads {
  /** The workload whose messages each thread takes. */
  public static final String WORKLOAD = "order";

  private static final int TURNS = 7;

  private TwoThreads() {}

  /** Takes the direction, the contender, and the milliseconds of warm-up and of a turn. */
  public static void main(String[] args) throws Exception {
    Direction direction = Direction.valueOf(args[0]);
    Contender contender = Contenders.named(args[1]);
    int warmUp = Integer.parseInt(args[2]);
    long turn = TimeUnit.MILLISECONDS.toNanos(Integer.parseInt(args[3]));
    Workload workload = Workload.named(WORKLOAD, null);
    Style style = contender.style(direction);
    ExecutorService helper = Executors.newSingleThreadExecutor();
    try {
      Task own = Task.of(workload, contender, direction, style);
      Task other = helper.submit(() -> Task.of(workload, contender, direction, style)).get();
      System.gc();
      Loop.warmUp(own, warmUp);
      // The second thread may take paths that the first did not, and so undo compiled code.
      together(own, other, helper, turn);
      Loop.warmUp(own, warmUp / 8);
      DoubleStream.Builder ratios = DoubleStream.builder();
      for (int i = 0; i < TURNS; i++) {
        ratios.add(together(own, other, helper, turn) / Loop.perSecond(own, turn));
      }
      System.out.println(Spread.of(ratios.build()).orElseThrow().median());
    } finally {
      helper.shutdown();
    }
  }

  private static double together(Task own, Task other, ExecutorService helper, long nanos)
      throws IOException, InterruptedException, ExecutionException {
    Future<Double> helped = helper.submit(() -> Loop.perSecond(other, nanos));
    return Loop.perSecond(own, nanos) + helped.get();
  }
}
