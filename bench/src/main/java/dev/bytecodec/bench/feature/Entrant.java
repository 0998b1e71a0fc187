package dev.bytecodec.bench.feature;

import dev.bytecodec.bench.contender.Binding;
import dev.bytecodec.bench.contender.Contenders;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/**
 * One way to handle the messages of a {@link Feature}.
 *
 * @param name its column in the tables
 * @param setUp binds it; nothing of a library is touched before
 */
public record Entrant(String name, SetUp setUp) {
  /** The column of ByteCodec doing the same work without the feature. */
  public static final String BASELINE = "baseline";

  /** The work that is not timed. */
  public interface SetUp {
    /** Returns the operation on these messages. */
    Operation prepare(List<byte[]> messages) throws IOException;
  }

  /** Returns an entrant that hands each message to one decoder. */
  static Entrant of(String name, Supplier<Binding.Decoder<?>> binding) {
    return new Entrant(
        name,
        messages -> {
          Binding.Decoder<?> decoder = binding.get();
          byte[][] inputs = messages.toArray(byte[][]::new);
          return message -> decoder.decode(inputs[message]);
        });
  }

  /** Returns a contender, in its usual set-up, decoding a type. */
  static Entrant of(String contender, Class<?> type) {
    return of(contender, () -> Contenders.named(contender).bind(type).decoder());
  }

  /** Returns this entrant in the column of the baseline. */
  Entrant asBaseline() {
    return new Entrant(BASELINE, setUp);
  }
}
