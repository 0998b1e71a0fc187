package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.spi.WireReader;
import org.jspecify.annotations.Nullable;

/** Reads any value as null. */
public final class Skipping extends Binding {
  /** The shape of a value that is skipped. */
  public static final Shape SHAPE = new Shape.Custom(Object.class, new Skipping(), null);

  private Skipping() {}

  @Override
  public @Nullable Object read(WireReader in) {
    Lookahead.skipUnknown(in);
    return null;
  }
}
