package dev.bytecodec.bench.scaling;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** What a probe costs at its usual size and at ten times that. */
public record Growth(Cost usual, Cost tenfold) {
  /** The sizes take turns this often, so that a drifting machine favours neither. */
  private static final int TURNS = 7;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** The time of one decode, the bytes that it allocates, and whether it read or refused. */
  public record Cost(double micros, double allocated, boolean read) {}

  /** Measures on this thread. The two sizes share the given times. */
  public static Growth measure(Probe probe, int warmupMillis, int timeMillis) {
    BooleanSupplier usual = probe.at(probe.size());
    BooleanSupplier tenfold = probe.at(10 * probe.size());
    inTurns(usual, tenfold, warmupMillis);
    return inTurns(usual, tenfold, timeMillis);
  }

  private static Growth inTurns(BooleanSupplier usual, BooleanSupplier tenfold, int millis) {
    long slice = TimeUnit.MILLISECONDS.toNanos(millis) / (2 * TURNS);
    List<Cost> small = new ArrayList<>();
    List<Cost> large = new ArrayList<>();
    for (int turn = 0; turn < TURNS; turn++) {
      small.add(repeat(usual, slice));
      large.add(repeat(tenfold, slice));
    }
    return new Growth(median(small), median(large));
  }

  private static Cost repeat(BooleanSupplier work, long nanos) {
    long allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    long elapsed;
    double runs = 0;
    boolean read;
    do {
      read = work.getAsBoolean();
      runs++;
      elapsed = System.nanoTime() - start;
    } while (elapsed < nanos);
    long allocated = THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore;
    return new Cost(elapsed / runs / 1000, allocated / runs, read);
  }

  private static Cost median(List<Cost> costs) {
    costs.sort(Comparator.comparingDouble(Cost::micros));
    return costs.get(costs.size() / 2);
  }
}
