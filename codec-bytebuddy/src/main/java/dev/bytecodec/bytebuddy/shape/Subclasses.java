package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.spi.WireWriter;

/** Deals with the instances of a class's subclasses, which are known only when they are met. */
public interface Subclasses {
  /** Writes a value as its own class, or returns false to have it written as the declared one. */
  boolean write(WireWriter out, Object value);

  /** Fails or warns if a value would lose fields by being written as the declared class. */
  void checkFields(WireWriter out, Object value);
}
