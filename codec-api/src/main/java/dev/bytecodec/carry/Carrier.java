package dev.bytecodec.carry;

import org.jspecify.annotations.Nullable;

/**
 * The superclass of readers and writers. Its fields hold what the library needs during one
 * document. It has no methods, since those would become part of the exported subclasses: the fields
 * are reached through {@link Attachments}, {@link Budget} and {@link Overflow}.
 */
public abstract class Carrier {
  @Nullable CallerState callerState;
  @Nullable ReadMemory memory;

  /** The chunks that the document's last long list was gathered in, for its next one. */
  @Nullable Overflow spareChunks;

  @Nullable Budget budget;
  int inputSize;

  /** For readers and writers. */
  protected Carrier() {}
}
