package dev.bytecodec.bench.contender;

import java.io.IOException;

/**
 * A contender made ready for one type, with all that can be looked up or reused already in hand. It
 * serves one thread. Output is minified UTF-8 in a fresh array, with null fields written.
 *
 * @param decoder reads one whole message
 * @param encoder writes one whole message
 */
public record Binding<T>(Decoder<T> decoder, Encoder<T> encoder) {
  /** The operation that a decode benchmark times. */
  public interface Decoder<T> {
    T decode(byte[] message) throws IOException;
  }

  /** The operation that an encode benchmark times. */
  public interface Encoder<T> {
    byte[] encode(T value) throws IOException;
  }
}
