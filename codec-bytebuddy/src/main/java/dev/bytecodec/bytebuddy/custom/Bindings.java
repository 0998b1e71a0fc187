package dev.bytecodec.bytebuddy.custom;

import dev.bytecodec.engine.Binding;
import dev.bytecodec.spi.TypeToken;

/** Finds the generated code of types that are known only while decoding or encoding. */
public interface Bindings {
  /** Returns the code of a class, of the kind that goes on after failures if asked. */
  Binding find(Class<?> type, boolean collecting);

  /** Returns the code of a generic type, of the kind that goes on after failures if asked. */
  Binding find(TypeToken<?> type, boolean collecting);
}
