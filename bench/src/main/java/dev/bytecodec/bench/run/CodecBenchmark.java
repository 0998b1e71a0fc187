package dev.bytecodec.bench.run;

import dev.bytecodec.bench.check.Reference;
import dev.bytecodec.bench.contender.Binding;
import dev.bytecodec.bench.contender.Contender;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

  private interface Operation {
    Object on(int message) throws IOException;
  }

  /** Binds the contender and prepares its inputs. */
  @Setup
  public void setUp() throws IOException {
    Workload load = Workload.named(workload, Workload.corpusFromProperty());
    Contender binder = Contenders.named(contender);
    Class<?> type = style.of(load.model());
    List<byte[]> messages = load.messages().get();
    count = messages.size();
    operation =
        switch (direction) {
          case DECODE -> decoding(binder, type, messages);
          case ENCODE -> encoding(binder, type, messages);
        };
    // Work that a contender puts off until its first message must not use up the warm-up.
    operation.on(0);
    // Packs the inputs together, so that where set-up left them does not count.
    System.gc();
  }

  /** Handles one message. */
  @Benchmark
  public Object run() throws IOException {
    int message = next;
    next = message + 1 == count ? 0 : message + 1;
    return operation.on(message);
  }

  private static Operation decoding(Contender binder, Class<?> type, List<byte[]> messages) {
    Binding.Decoder<?> decoder = binder.bind(type).decoder();
    byte[][] inputs = messages.stream().map(binder::fromJson).toArray(byte[][]::new);
    return message -> decoder.decode(inputs[message]);
  }

  private static <T> Operation encoding(Contender binder, Class<T> type, List<byte[]> messages)
      throws IOException {
    Binding.Encoder<T> encoder = binder.bind(type).encoder();
    List<T> values = new ArrayList<>();
    for (byte[] message : messages) {
      values.add(Reference.read(message, type));
    }
    return message -> encoder.encode(values.get(message));
  }
}
