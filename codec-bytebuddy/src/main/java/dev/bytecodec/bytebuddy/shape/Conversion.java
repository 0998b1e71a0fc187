package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;

/** Handwritten code between a map key or an enum constant, and what stands for it on the wire. */
public interface Conversion {
  /** Returns the value for what was just read from a mark, or throws {@code ReadFailure}. */
  Object fromWire(Object wireValue, WireReader in, long mark);

  /** Returns what to write, and writes nothing, or throws {@code WriteFailure}. */
  Object toWire(Object value, WireWriter out);
}
