package dev.bytecodec.bench.fork;

import dev.bytecodec.bench.check.Task;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.feature.Feature;
import dev.bytecodec.bench.feature.Features;
import dev.bytecodec.bench.streams.StreamFeatures;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The JMH benchmark behind every rate. One operation decodes or encodes the workload's next
 * message. A fork runs one contender, so the call to it has one target and is inlined.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class CodecBenchmark {
  @Param("order")
  public String workload;

  @Param(Contenders.SUBJECT)
  public String contender;

  @Param("DECODE")
  public Direction direction;

  @Param("RECORDS")
  public Style style;

  @Param("12000")
  public int warmupMillis;

  /** Where to ask for turns, or 0 for a fork that runs alone. */
  @Param("0")
  public int turnPort;

  private @Nullable TurnClient turns;
  private Task.Step step;
  private int count;
  private int next;

  /** Binds the contender, prepares its inputs and warms it up. */
  @Setup
  public void setUp() throws IOException {
    Task task = task(Workload.corpusFromProperty());
    step = task.step();
    count = task.count();
    // Work that a contender puts off until it meets a type must not use up the warm-up.
    for (int i = 0; i < count; i++) {
      step.on(i);
    }
    // Packs the inputs together, so that where set-up left them does not count.
    System.gc();
    Loop.warmUp(new Task(count, unused -> run()), warmupMillis);
    turns = turnPort == 0 ? null : new TurnClient(turnPort);
  }

  /** Lets the round's other forks run before each iteration. JMH does not time the wait. */
  @Setup(Level.Iteration)
  public void passTurn() throws IOException {
    if (turns != null) {
      turns.pass();
    }
  }

  /** Asks for no more turns. */
  @TearDown
  public void tearDown() throws IOException {
    if (turns != null) {
      turns.close();
    }
  }

  /** Handles one message. It is compiled alone, so that JMH times the code that was warmed up. */
  @Benchmark
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  public Object run() throws IOException {
    int message = next;
    next = message + 1 == count ? 0 : message + 1;
    return step.on(message);
  }

  private Task task(@Nullable Path corpus) throws IOException {
    for (Workload load : Workload.all(corpus)) {
      if (load.name().equals(workload)) {
        return Task.of(load, Contenders.named(contender), direction, style);
      }
    }
    Feature feature =
        Stream.concat(StreamFeatures.all().stream(), Features.all(corpus).stream())
            .filter(each -> each.name().equals(workload))
            .findFirst()
            .orElseThrow();
    List<byte[]> messages = feature.messages().get();
    return new Task(messages.size(), feature.entrant(contender).setUp().prepare(messages)::on);
  }
}
