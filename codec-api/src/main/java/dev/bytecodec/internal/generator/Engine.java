package dev.bytecodec.internal.generator;

import dev.bytecodec.carry.Carrier;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.spi.ConstraintFactory;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The service that generates codecs. It and the other services are looked for beside this library,
 * whatever the thread's context class loader.
 */
public interface Engine {
  /** Returns a binder for one registry. */
  Binder newBinder(Settings settings);

  /** Returns the engine, or throws {@link IllegalStateException} with the dependency to add. */
  static Engine find() {
    Engine known = Engine.class.getModule().isNamed() ? null : onClassPath();
    if (known != null) {
      return known;
    }
    Iterator<Engine> engines =
        ServiceLoader.load(Engine.class, Engine.class.getClassLoader()).iterator();
    if (!engines.hasNext()) {
      throw new IllegalStateException(
          "ByteCodec found no generator: add the dependency dev.bytecodec:codec-bytebuddy");
    }
    return engines.next();
  }

  /** A search for services there would open every jar, and load the JDK's code for URLs. */
  private static @Nullable Engine onClassPath() {
    try {
      return Class.forName("dev.bytecodec.bytebuddy.ByteBuddyEngine")
          .asSubclass(Engine.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException notThere) {
      return null;
    }
  }

  /** Returns the constraint factories that are installed as services. */
  static List<ConstraintFactory> installedConstraints() {
    List<ConstraintFactory> factories = new ArrayList<>();
    for (ConstraintFactory factory :
        ServiceLoader.load(ConstraintFactory.class, Engine.class.getClassLoader())) {
      factories.add(factory);
    }
    return factories;
  }

  /** Lets generated code in the given module extend {@link Binding}, and use what readers carry. */
  static void exportTo(Module generated) {
    Binding.class.getModule().addExports(Binding.class.getPackageName(), generated);
    Binding.class.getModule().addExports(Carrier.class.getPackageName(), generated);
  }
}
