package dev.bytecodec.engine;

import java.util.Iterator;
import java.util.ServiceLoader;

/** Finds the {@link Engine} beside this library, whatever the thread's context class loader. */
public final class Engines {
  private Engines() {}

  /** Returns the engine, or throws {@link IllegalStateException} with the dependency to add. */
  public static Engine find() {
    Iterator<Engine> engines =
        ServiceLoader.load(Engine.class, Engine.class.getClassLoader()).iterator();
    if (!engines.hasNext()) {
      throw new IllegalStateException(
          "ByteCodec found no generator: add the dependency dev.bytecodec:codec-bytebuddy,"
              + " and keep its META-INF/services entry if you merge jars");
    }
    return engines.next();
  }

  /** Lets generated code in the given module extend {@link Binding}. */
  public static void exportTo(Module generated) {
    Engines.class.getModule().addExports(Engines.class.getPackageName(), generated);
  }
}
