package dev.bytecodec.json.stream;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;

/** Decodes the values that a {@link Splitter} finds. */
public interface Target {
  /** Reads the first value of a reader and closes it. Returns false if the value is refused. */
  boolean tryRead(WireReader in);

  /** Reads the only value of a reader and closes it, or throws what users are to see. */
  void read(WireReader in);

  /** Returns what users are to see of a failure in a reader, and closes that. */
  RuntimeException refusal(ReadFailure failure, WireReader in);
}
