package dev.bytecodec.carry;

import org.jspecify.annotations.Nullable;

/**
 * The superclass of readers and writers. It holds what generated code and adapters remember during
 * one document. It has no methods, since those would become part of the exported subclasses; {@link
 * Attachments} and {@link Budget} have them.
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
