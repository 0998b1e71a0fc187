package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.FailedFields;
import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.bytebuddy.runtime.TagFinder;

/** Reads the value of one slot into its place: {@code name = in.readString(); seen |= 4;}. */
final class SlotReader {
  private final DecoderUnit unit;

  SlotReader(DecoderUnit unit) {
    this.unit = unit;
  }

  /** Emits into a method whose first parameter is the reader. */
  void read(Code code, SlotValues values, TableNode slot) {
    Expr in = code.parameter(0);
    if (slot.kind() == TableNode.Kind.TAG || !slot.field().decoded()) {
      code.run(unit.call(Lookahead.class, "skipUnknown", in));
    } else {
      readValue(code, values, slot, in);
    }
    values.markSeen(code, slot);
  }

  private void readValue(Code code, SlotValues values, TableNode slot, Expr in) {
    Recovery recovery = new Recovery(unit, code, in);
    recovery.begin();
    if (slot.kind() == TableNode.Kind.NO_TAG) {
      code.throwing(unit.call(TagFinder.class, "wrongTag", unit.names.tags(slot.union()), in));
    } else {
      code.set(values.value(slot), unit.reader.read(slot.field().shape(), in));
    }
    recovery.endSlot(values, slot);
  }

  /** Returns the call that records a slot as failed. */
  static Expr markFailed(DecoderUnit unit, SlotValues values, TableNode slot) {
    return unit.call(FailedFields.class, "mark", values.failedFields(), Exprs.of(slot.index()));
  }
}
