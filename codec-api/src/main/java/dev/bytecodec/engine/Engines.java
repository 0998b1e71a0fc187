package dev.bytecodec.engine;

import dev.bytecodec.spi.ConstraintFactory;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceLoader;

/** Finds the services beside this library, whatever the thread's context class loader. */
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

  /** Returns the constraint factories that are installed as services. */
  public static List<ConstraintFactory> installedConstraints() {
    List<ConstraintFactory> factories = new ArrayList<>();
    for (ConstraintFactory factory :
        ServiceLoader.load(ConstraintFactory.class, Engine.class.getClassLoader())) {
      factories.add(factory);
    }
    return factories;
  }

  /** Lets generated code in the given module extend {@link Binding}. */
  public static void exportTo(Module generated) {
    Engines.class.getModule().addExports(Engines.class.getPackageName(), generated);
  }
}
