package dev.bytecodec.engine;

import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import org.jspecify.annotations.Nullable;

/** The generated code of one type in one format. It holds no state. */
public abstract class Binding {
  /** For generated subclasses. */
  protected Binding() {}

  /** Reads one value, or throws {@code ReadFailure}. */
  public abstract @Nullable Object read(WireReader in);

  /**
   * Writes one value, or throws {@code WriteFailure}. A binding that serves only to read leaves
   * this as it is.
   */
  public void write(WireWriter out, @Nullable Object value) {
    throw new UnsupportedOperationException("this binding only reads");
  }
}
