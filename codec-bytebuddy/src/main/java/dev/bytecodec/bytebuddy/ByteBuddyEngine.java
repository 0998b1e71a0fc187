package dev.bytecodec.bytebuddy;

import dev.bytecodec.internal.engine.Binder;
import dev.bytecodec.internal.engine.Engine;
import dev.bytecodec.internal.engine.Settings;

/** The service through which the API finds the generator. */
public final class ByteBuddyEngine implements Engine {
  /** For {@code ServiceLoader}. */
  public ByteBuddyEngine() {}

  @Override
  public Binder newBinder(Settings settings) {
    return new GeneratingBinder(settings);
  }
}
