package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.spi.TypeToken;

/** Finds the generated code of types that are known only while decoding or encoding. */
public interface BindingLookup {
  /** Returns the code that reads a class, of the kind that goes on after failures if asked. */
  Binding decoder(Class<?> type, boolean collecting);

  /**
   * Returns the code that reads a generic type, of the kind that goes on after failures if asked.
   */
  Binding decoder(TypeToken<?> type, boolean collecting);

  /** Returns the code that writes a class. */
  Binding encoder(Class<?> type);

  /** Returns the code that writes a generic type. */
  Binding encoder(TypeToken<?> type);
}
