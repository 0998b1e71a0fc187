package dev.bytecodec.bench.contest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.bench.check.Reference;
import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Contender;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Row;
import dev.bytecodec.bench.startup.ClassPaths;
import dev.bytecodec.bench.startup.FirstMessage;
import dev.bytecodec.bench.workload.OrderMessages;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time that a new JVM without any flags takes to decode its first message. */
final class StartupContest implements Contest {
  private static final int LAUNCHES_PER_ROUND = 5;
  private static final double NANOS_PER_MILLI = 1e6;

  private @Nullable ClassPaths classPaths;
  private byte[] message = {};

  @Override
  public Row row() {
    return new Row(Row.STARTUP, Direction.DECODE, "first-order");
  }

  @Override
  public List<String> contenders() {
    return Stream.concat(
            Contenders.all().stream().map(Contender::name).filter(ClassPaths::has),
            Stream.of(Contenders.BARE_JVM))
        .toList();
  }

  /** The launch that is checked also brings the jars into the file cache. */
  @Override
  public Verdict judge(String contender) throws IOException {
    String found;
    try {
      found = launch(contender).lines().get(1);
    } catch (ForkFailure e) {
      return Verdict.failed(e);
    }
    String expected = FirstMessage.digest(Reference.read(message, FirstMessage.Order.class));
    return found.equals(expected) || contender.equals(Contenders.BARE_JVM)
        ? Verdict.RIGHT
        : Verdict.wrong(found + " instead of " + expected);
  }

  @Override
  public Map<Figure, Double> measure(String contender, int round, Turn turn) throws IOException {
    Jvm.Exit exit = launch(contender);
    return Map.of(
        Figure.PROCESS, (double) exit.nanos() / NANOS_PER_MILLI,
        Figure.IN_MAIN, Double.parseDouble(exit.lines().get(0)) / NANOS_PER_MILLI);
  }

  @Override
  public Figure decidedBy() {
    return Figure.PROCESS;
  }

  @Override
  public int repeats() {
    return LAUNCHES_PER_ROUND;
  }

  private Jvm.Exit launch(String contender) throws IOException {
    if (classPaths == null) {
      classPaths = new ClassPaths(Jvm.jar());
      message = OrderMessages.inOrder().get(0);
    }
    return Jvm.runOn(
        classPaths.of(contender),
        List.of(),
        FirstMessage.class,
        contender,
        new String(message, UTF_8));
  }
}
