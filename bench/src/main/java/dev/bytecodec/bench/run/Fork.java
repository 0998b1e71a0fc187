package dev.bytecodec.bench.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.CompilerProfiler;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one case once, in a new JVM, through JMH. */
final class Fork {
  /**
   * Warm-up and measurement are each cut in this many parts; a median then drops a disturbed one.
   */
  private static final int ITERATIONS = 5;

  private Fork() {}

  static Sample time(Case timed, Options options) throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(CodecBenchmark.class.getName())
                    .param("direction", timed.direction.name())
                    .param("workload", timed.workload)
                    .param("contender", timed.contender)
                    .param("style", timed.style.name())
                    .mode(Mode.Throughput)
                    .timeUnit(TimeUnit.SECONDS)
                    .forks(1)
                    .jvmArgs(jvmArgs(options).toArray(String[]::new))
                    .warmupIterations(ITERATIONS)
                    .warmupTime(TimeValue.milliseconds(options.warmupMillis() / ITERATIONS))
                    .measurementIterations(ITERATIONS)
                    .measurementTime(TimeValue.milliseconds(options.timeMillis() / ITERATIONS))
                    .addProfiler(GCProfiler.class)
                    .addProfiler(CompilerProfiler.class)
                    .shouldFailOnError(true)
                    .verbosity(options.verbose() ? VerboseMode.NORMAL : VerboseMode.SILENT)
                    .build())
            .runSingle();
    return new Sample(
        median(result.getPrimaryResult()),
        median(secondary(result, "gc.alloc.rate.norm")),
        secondary(result, "compiler.time.profiled").getScore() / options.timeMillis());
  }

  private static List<String> jvmArgs(Options options) {
    List<String> args = new ArrayList<>(options.jvmArgs());
    if (options.corpus() != null) {
      args.add("-Dcorpus=" + options.corpus());
    }
    return args;
  }

  private static Result<?> secondary(RunResult result, String label) {
    return requireNonNull(result.getSecondaryResults().get(label), label);
  }

  private static double median(Result<?> result) {
    return result.getStatistics().getPercentile(50);
  }
}
