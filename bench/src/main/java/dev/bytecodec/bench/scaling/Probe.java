package dev.bytecodec.bench.scaling;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * A kind of input that can be made at any size.
 *
 * @param size the usual size
 * @param document makes the input of a size
 * @param work decodes a document, and returns its size as the result shows it
 * @param mayBeRefused whether a refusal by a limit is as right as a result
 */
public record Probe(
    String name,
    int size,
    IntFunction<byte[]> document,
    ToIntFunction<byte[]> work,
    boolean mayBeRefused) {

  /** Makes the probe of text that has to be read. */
  public Probe(String name, int size, IntFunction<String> text, ToIntFunction<byte[]> work) {
    this(name, size, n -> text.apply(n).getBytes(UTF_8), work, false);
  }

  /** Returns this probe, with a refusal by a limit as a right outcome. */
  public Probe orRefused() {
    return new Probe(name, size, document, work, true);
  }

  /**
   * Returns the work on the document of a size, which answers whether that was read or refused. It
   * throws whenever its outcome is wrong.
   */
  public BooleanSupplier at(int n) {
    byte[] input = document.apply(n);
    return () -> {
      int found;
      try {
        found = work.applyAsInt(input);
      } catch (DecodeException e) {
        if (mayBeRefused && e.problems().get(0).kind() == Problem.Kind.LIMIT_EXCEEDED) {
          return false;
        }
        throw e;
      }
      if (found != n) {
        throw new IllegalStateException(name + " gives " + found + " instead of " + n);
      }
      return true;
    };
  }
}
