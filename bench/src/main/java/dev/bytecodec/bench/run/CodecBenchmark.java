package dev.bytecodec.bench.run;

import dev.bytecodec.bench.check.Task;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.feature.Feature;
import dev.bytecodec.bench.feature.Features;
import dev.bytecodec.bench.feature.Operation;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The JMH benchmark behind every case. One operation decodes or encodes the workload's next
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

  private Operation operation;
  private int count;
  private int next;

  /** Binds the contender and prepares its inputs. */
  @Setup
  public void setUp() throws IOException {
    Path corpus = Workload.corpusFromProperty();
    Optional<Feature> feature = Features.named(workload, corpus);
    if (feature.isPresent()) {
      prepare(feature.get());
    } else {
      prepare(Workload.named(workload, corpus));
    }
    // Work that a contender puts off until its first message must not use up the warm-up.
    operation.on(0);
    // Packs the inputs together, so that where set-up left them does not count.
    System.gc();
  }

  private void prepare(Feature feature) throws IOException {
    List<byte[]> messages = feature.messages().get();
    count = messages.size();
    operation = feature.entrant(contender).setUp().prepare(messages);
  }

  private void prepare(Workload load) throws IOException {
    Task task = Task.of(load, Contenders.named(contender), direction, style);
    count = task.count();
    operation = task.step()::on;
  }

  /** Handles one message. */
  @Benchmark
  public Object run() throws IOException {
    int message = next;
    next = message + 1 == count ? 0 : message + 1;
    return operation.on(message);
  }
}
