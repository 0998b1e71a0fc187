package dev.bytecodec.bench.check;

import dev.bytecodec.bench.contender.Contender;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;

/** Holds contenders to the {@link Reference} on every message of one workload. */
public final class Checker {
  private final Workload workload;
  private final List<?> expected;

  /**
   * Reads the workload.
   *
   * @throws IOException if the reference refuses a message, as it does one with a key that the
   *     model lacks
   */
  public Checker(Workload workload) throws IOException {
    this.workload = workload;

    expected = Task.values(workload, Style.RECORDS);
  }

  /**
   * Judges a contender. Each message must decode to the reference's value. Each value must encode
   * to valid UTF-8 that holds every field and that the reference reads back as that value.
   */
  public Verdict judge(Contender contender, Direction direction, Style style) {
    try {
      Task.Step step = Task.of(workload, contender, direction, style).step();
      return direction == Direction.DECODE ? decoding(step) : encoding(step);
    } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
      return Verdict.failed(e);
    }
  }

  private Verdict decoding(Task.Step decoder) throws IOException {
    Differences differences = new Differences();
    for (int i = 0; i < expected.size(); i++) {
      differences.compare(root(i), expected.get(i), decoder.on(i));
    }
    return differences.verdict();
  }

  private Verdict encoding(Task.Step encoder) throws IOException {
    // All are encoded first, so that a contender that throws late is failed and not merely wrong.
    List<byte[]> outputs = new ArrayList<>();
    for (int i = 0; i < expected.size(); i++) {
      outputs.add((byte[]) encoder.on(i));
    }
    Differences differences = new Differences();
    for (int i = 0; i < outputs.size(); i++) {
      try {
        byte[] json = outputs.get(i);
        Class<?> model = workload.model(i);
        differences.compare(root(i), expected.get(i), Reference.read(json, model));
        if (!Reference.hasEveryField(json, model)) {
          return Verdict.wrong("the output for " + name(i) + " leaves out null fields");
        }
      } catch (CharacterCodingException e) {
        return Verdict.wrong("the output for " + name(i) + " is not valid UTF-8");
      } catch (IOException e) {
        return Verdict.wrong(
            "the output for " + name(i) + " does not read back: " + e.getMessage());
      }
    }
    return differences.verdict();
  }

  private String name(int message) {
    return expected.size() == 1 ? "the document" : "message " + message;
  }

  private String root(int message) {
    return "in " + name(message) + " at $";
  }
}
