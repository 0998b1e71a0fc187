package dev.bytecodec.bench.check;

import dev.bytecodec.bench.contender.Binding;
import dev.bytecodec.bench.contender.Contender;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.workload.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A contender's work on each message of a workload. What is checked and what is timed are both made
 * here, so they cannot differ. It serves the thread that made it.
 *
 * @param count how many messages there are
 */
public record Task(int count, Step step) {
  /** The work on one message. */
  public interface Step {
    /** Handles the message of this index. */
    Object on(int message) throws IOException;
  }

  /** Binds a contender to the workload's types, and prepares its inputs. */
  public static Task of(Workload workload, Contender contender, Direction direction, Style style)
      throws IOException {
    List<Binding<Object>> bindings =
        workload.models().stream().map(model -> bind(contender, style.of(model))).toList();
    if (direction == Direction.DECODE) {
      byte[][] inputs = workload.messages().get().toArray(byte[][]::new);
      Binding.Decoder<?>[] decoders = new Binding.Decoder<?>[inputs.length];
      Arrays.setAll(decoders, i -> bindings.get(i % bindings.size()).decoder());
      return new Task(inputs.length, message -> decoders[message].decode(inputs[message]));
    }
    Object[] values = values(workload, style).toArray();
    List<Binding.Encoder<Object>> encoders = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      encoders.add(bindings.get(i % bindings.size()).encoder());
    }
    return new Task(values.length, message -> encoders.get(message).encode(values[message]));
  }

  /** Returns what the {@link Reference} reads from each message. */
  static List<Object> values(Workload workload, Style style) throws IOException {
    List<Class<?>> types = workload.models().stream().<Class<?>>map(style::of).toList();
    List<Object> values = new ArrayList<>();
    for (byte[] message : workload.plain().get()) {
      values.add(Reference.read(message, types.get(values.size() % types.size())));
    }
    return values;
  }

  @SuppressWarnings("unchecked") // Each binding is only given values that were read as its type.
  private static Binding<Object> bind(Contender contender, Class<?> type) {
    return contender.bind((Class<Object>) type);
  }
}
