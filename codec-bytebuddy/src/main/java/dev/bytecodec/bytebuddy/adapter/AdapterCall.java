package dev.bytecodec.bytebuddy.adapter;

import org.jspecify.annotations.Nullable;

/**
 * One call of an adapter, through which all that it is given reaches the reader or the writer.
 * Those go on to other documents, so whatever the adapter keeps is cut off from them at its end.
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
