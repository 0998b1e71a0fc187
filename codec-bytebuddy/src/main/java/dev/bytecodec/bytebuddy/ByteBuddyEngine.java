package dev.bytecodec.bytebuddy;

import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.generator.Binder;
import dev.bytecodec.internal.generator.Engine;

/** The service through which the API finds the generator. */
public final class ByteBuddyEngine implements Engine {
  /** For {@code ServiceLoader}. */
  public ByteBuddyEngine() {}

  @Override
  public Binder newBinder(Settings settings) {
    return new GeneratingBinder(settings);
  }
}
