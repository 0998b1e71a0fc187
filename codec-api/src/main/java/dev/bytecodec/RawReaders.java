package dev.bytecodec;

import dev.bytecodec.carry.Budget;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.value.RawValue;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Reads a raw value in place. Its array is not exported, since a caller could change it, and a
 * read-only buffer would force a copy.
 */
final class RawReaders {
  private static final VarHandle SLICE = sliceField();

  private RawReaders() {}

  /** Returns a reader of the bytes, for the caller to close. */
  static WireReader open(RawValue raw, Limits limits) {
    Slice slice = (Slice) SLICE.get(raw);
    return Budget.measured(
        raw.format().reader(slice.bytes(), slice.from(), slice.to(), limits), raw.size());
  }

  private static VarHandle sliceField() {
    try {
      return MethodHandles.privateLookupIn(RawValue.class, MethodHandles.lookup())
          .findVarHandle(RawValue.class, "slice", Slice.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a field of RawValue has been removed or renamed", e);
    }
  }
}
