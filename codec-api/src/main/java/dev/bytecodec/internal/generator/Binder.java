package dev.bytecodec.internal.generator;

import dev.bytecodec.internal.engine.JavaType;

/** Generates the code for the types of one registry. It is thread-safe. */
public interface Binder {
  /** Returns the code for a type, or throws {@code DefinitionException} and keeps nothing. */
  BoundType bind(JavaType type);
}
