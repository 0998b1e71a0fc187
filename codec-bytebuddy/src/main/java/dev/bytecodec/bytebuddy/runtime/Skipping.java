package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.spi.WireReader;
import org.jspecify.annotations.Nullable;

/** Reads any value as null. */
public final class Skipping extends Binding {
  /** The one instance. */
  public static final Binding INSTANCE = new Skipping();

  private Skipping() {}

  @Override
  public @Nullable Object read(WireReader in) {
    Lookahead.skipUnknown(in);
    return null;
  }
}
