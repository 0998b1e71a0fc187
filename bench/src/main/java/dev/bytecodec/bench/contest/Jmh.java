package dev.bytecodec.bench.contest;

import static java.util.Objects.requireNonNull;

import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.fork.CodecBenchmark;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Row;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.CompilerProfiler;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.BenchmarkException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one contender on one row, in one fork of JMH. */
final class Jmh {
  /**
   * An iteration is one turn: short beside the machine's changes, long beside refilling a cache.
   */
  private static final int ITERATION_MILLIS = 20;

  /** The benchmark warms its code up itself. This is for the loop that JMH puts around it. */
  private static final int LOOP_WARM_UP_MILLIS = 75;

  static {
    // A round has several of JMH's runs at once. Their turns keep them apart.
    System.setProperty("jmh.ignoreLock", "true");
  }

  private Jmh() {}

  static Map<Figure, Double> time(
      Row row, String contender, Style style, Settings settings, Turn turn) throws IOException {
    RunResult result;
    try (TurnServer server = new TurnServer(turn)) {
      result = run(options(row, contender, style, settings, server.port()));
    }
    Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    // The mean, since the medians of two contenders can fall on different speeds of the machine.
    figures.put(Figure.RATE, result.getPrimaryResult().getScore());
    figures.put(Figure.ALLOCATED, median(secondary(result, "gc.alloc.rate.norm")));
    figures.put(
        Figure.COMPILING,
        secondary(result, "compiler.time.profiled").getScore() / settings.timeMillis());
    return figures;
  }

  private static Options options(
      Row row, String contender, Style style, Settings settings, int turnPort) {
    int iterations = Math.max(1, settings.timeMillis() / ITERATION_MILLIS);
    return new OptionsBuilder()
        .include(CodecBenchmark.class.getName())
        .param("direction", row.direction().name())
        .param("workload", row.workload())
        .param("contender", contender)
        .param("style", style.name())
        .param("warmupMillis", String.valueOf(settings.warmupMillis()))
        .param("turnPort", String.valueOf(turnPort))
        .mode(Mode.Throughput)
        .timeUnit(TimeUnit.SECONDS)
        .forks(1)
        .jvmArgs(settings.flags().toArray(String[]::new))
        .warmupIterations(2)
        .warmupTime(TimeValue.milliseconds(LOOP_WARM_UP_MILLIS))
        .measurementIterations(iterations)
        .measurementTime(TimeValue.milliseconds(settings.timeMillis() / iterations))
        .addProfiler(GCProfiler.class)
        .addProfiler(CompilerProfiler.class)
        .shouldFailOnError(true)
        .verbosity(settings.verbose() ? VerboseMode.NORMAL : VerboseMode.SILENT)
        .build();
  }

  private static RunResult run(Options options) throws ForkFailure {
    try {
      return new Runner(options).runSingle();
    } catch (RunnerException e) {
      // Anything but a failure inside the fork would hit every one.
      if (!(e.getCause() instanceof BenchmarkException inFork)) {
        throw new IllegalStateException(e.getMessage(), e);
      }
      Throwable[] thrown = inFork.getSuppressed();
      throw new ForkFailure(String.valueOf(thrown.length > 0 ? thrown[0] : inFork));
    }
  }

  private static Result<?> secondary(RunResult result, String label) {
    return requireNonNull(result.getSecondaryResults().get(label), label);
  }

  private static double median(Result<?> result) {
    return result.getStatistics().getPercentile(50);
  }
}
