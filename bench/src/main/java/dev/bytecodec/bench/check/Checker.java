package dev.bytecodec.bench.check;

import dev.bytecodec.bench.contender.Binding;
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
  private final Class<?> model;
  private final List<byte[]> messages;
  private final List<?> expected;

  /**
   * Reads the workload.
   *
   * @throws IOException if the reference refuses a message, as it does one with a key that the
   *     model lacks
   */
  public Checker(Workload workload) throws IOException {
    model = workload.model();
    messages = workload.messages().get();
    expected = Reference.readAll(messages, model);
  }

  /**
   * Judges a contender. Each message must decode to the reference's value. Each value must encode
   * to valid UTF-8 that holds every field and that the reference reads back as that value.
   */
  public Verdict judge(Contender contender, Direction direction, Style style) {
    try {
      Class<?> type = style.of(model);
      return direction == Direction.DECODE ? decoding(contender, type) : encoding(contender, type);
    } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
      return Verdict.failed(e);
    }
  }

  private Verdict decoding(Contender contender, Class<?> type) throws IOException {
    Binding.Decoder<?> decoder = contender.bind(type).decoder();
    Differences differences = new Differences();
    for (int i = 0; i < messages.size(); i++) {
      Object actual = decoder.decode(contender.fromJson(messages.get(i).clone()));
      differences.compare(root(i), expected.get(i), actual);
    }
    return differences.verdict();
  }

  private <T> Verdict encoding(Contender contender, Class<T> type) throws IOException {
    Binding.Encoder<T> encoder = contender.bind(type).encoder();
    // All are encoded first, so that a contender that throws late is failed and not merely wrong.
    List<byte[]> outputs = new ArrayList<>();
    for (byte[] message : messages) {
      outputs.add(encoder.encode(Reference.read(message, type)));
    }
    Differences differences = new Differences();
    for (int i = 0; i < outputs.size(); i++) {
      try {
        byte[] json = contender.toJson(outputs.get(i));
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
    return messages.size() == 1 ? "the document" : "message " + message;
  }

  private String root(int message) {
    return "in " + name(message) + " at $";
  }
}
