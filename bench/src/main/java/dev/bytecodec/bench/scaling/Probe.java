package dev.bytecodec.bench.scaling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * A kind of input that can be made at any size.
 *
 * @param size the usual size
 * @param document makes the JSON of a size
 * @param work decodes a document, and returns its size as the result shows it
 */
public record Probe(
    String name, int size, IntFunction<String> document, ToIntFunction<byte[]> work) {
  /** Returns the work on the document of a size. It throws whenever its result is wrong. */
  public Runnable at(int n) {
    byte[] input = document.apply(n).getBytes(UTF_8);
    return () -> {
      int found = work.applyAsInt(input);
      if (found != n) {
        throw new IllegalStateException(name + " gives " + found + " instead of " + n);
      }
    };
  }
}
