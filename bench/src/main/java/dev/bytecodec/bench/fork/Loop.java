package dev.bytecodec.bench.fork;

import com.sun.management.OperatingSystemMXBean;
import dev.bytecodec.bench.check.Task;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/** Repeats a task on the calling thread. */
public final class Loop {
  private static final long WINDOW = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long LEAST_WARM_UP = 4 * WINDOW;
  private static final int QUIET_WINDOWS = 2;

  /** Other threads are quiet if they use less than this share of the loop's processor time. */
  private static final double QUIET = 0.2;

  private Loop() {}

  /**
   * Runs until the JIT has gone quiet, or for so long at most. A narrow type is compiled in a
   * second and a wide one in several, so a fixed time would either waste the machine or be unfair.
   * The JIT is watched through the processor time of the other threads, since its own clock only
   * moves when a compilation ends.
   */
  public static void warmUp(Task task, int mostMillis) throws IOException {
    var process = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    var threads = ManagementFactory.getThreadMXBean();
    long start = System.nanoTime();
    long most = TimeUnit.MILLISECONDS.toNanos(mostMillis);
    int quiet = 0;
    long elapsed = 0;
    while (elapsed < most && (quiet < QUIET_WINDOWS || elapsed < LEAST_WARM_UP)) {
      long allBefore = process.getProcessCpuTime();
      long ownBefore = threads.getCurrentThreadCpuTime();
      perSecond(task, Math.min(WINDOW, most - elapsed));
      long own = threads.getCurrentThreadCpuTime() - ownBefore;
      long others = process.getProcessCpuTime() - allBefore - own;
      quiet = others < QUIET * (double) own ? quiet + 1 : 0;
      elapsed = System.nanoTime() - start;
    }
  }

  /** Makes whole passes over the messages for at least so long, and returns their rate. */
  static double perSecond(Task task, long nanos) throws IOException {
    long start = System.nanoTime();
    long done = 0;
    long elapsed;
    do {
      done += pass(task);
      elapsed = System.nanoTime() - start;
    } while (elapsed < nanos);
    return (double) done * 1e9 / (double) elapsed;
  }

  private static int pass(Task task) throws IOException {
    // Results that are stored at a changing index cannot be optimised away.
    Object[] kept = new Object[4];
    for (int i = 0; i < task.count(); i++) {
      kept[i % kept.length] = task.step().on(i);
    }
    return task.count();
  }
}
