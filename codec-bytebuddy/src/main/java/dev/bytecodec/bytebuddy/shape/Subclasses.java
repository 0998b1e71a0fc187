package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.spi.WireWriter;

/** Writes the instances of a class's subclasses, which are known only when they are met. */
public interface Subclasses {
  /** Writes a value as its own class. */
  void write(WireWriter out, Object value);

  /** Fails if a value would lose fields by being written as the declared class. */
  void requireSameFields(Object value);
}
