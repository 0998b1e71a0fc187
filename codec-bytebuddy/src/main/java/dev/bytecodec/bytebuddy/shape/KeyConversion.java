package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;

/** Handwritten code between the keys of a map and the keys that stand for them on the wire. */
public interface KeyConversion {
  /** Returns the key for one that was just read from a mark, or throws {@code ReadFailure}. */
  Object fromWire(Object wireKey, WireReader in, long mark);

  /** Returns the key to write, and writes nothing, or throws {@code WriteFailure}. */
  Object toWire(Object key, WireWriter out);
}
