package dev.bytecodec.internal.engine;

import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import org.jspecify.annotations.Nullable;

/** The code that reads one type in one format, or writes it, or both. It holds no state. */
public abstract class Binding {
  /** For generated subclasses. */
  protected Binding() {}

  /**
   * Reads one value, or throws {@code ReadFailure}. A binding that only writes leaves this as it
   * is.
   */
  public @Nullable Object read(WireReader in) {
    throw new UnsupportedOperationException("this binding only writes");
  }

  /**
   * Writes one value, or throws {@code WriteFailure}. A binding that only reads leaves this as it
   * is.
   */
  public void write(WireWriter out, @Nullable Object value) {
    throw new UnsupportedOperationException("this binding only reads");
  }
}
