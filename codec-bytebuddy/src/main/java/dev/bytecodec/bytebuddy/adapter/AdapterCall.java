package dev.bytecodec.bytebuddy.adapter;

import org.jspecify.annotations.Nullable;

/**
 * One call of an adapter, through which all that it is given reaches the reader or the writer.
 * Readers and writers are reused for other documents, so the link is cut when the call ends, in
 * case the adapter has kept a decoder or encoder.
 */
final class AdapterCall<W> {
  final BindingLookup bindings;
  private @Nullable W wire;

  AdapterCall(W wire, BindingLookup bindings) {
    this.wire = wire;
    this.bindings = bindings;
  }

  W wire() {
    if (wire == null) {
      throw new IllegalStateException(
          "the adapter used what it was given after its call had ended");
    }
    return wire;
  }

  void end() {
    wire = null;
  }
}
