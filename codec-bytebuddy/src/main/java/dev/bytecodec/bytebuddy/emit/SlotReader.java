package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.FailedFields;
import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.bytebuddy.runtime.TagFinder;

/** Reads the value of one slot into its place: {@code name = in.readString(); seen |= 4;}. */
final class SlotReader {
  private final Unit unit;

  SlotReader(Unit unit) {
    this.unit = unit;
  }

  /** Emits into a method whose first parameter is the reader. */
  void read(Code code, SlotValues frame, TableNode slot) {
    Expr in = code.parameter(0);
    if (slot.kind() == TableNode.Kind.TAG || !slot.field().decoded()) {
      code.run(unit.call(Lookahead.class, "skipUnknown", in));
    } else {
      readValue(code, frame, slot, in);
    }
    frame.markSeen(code, slot);
  }

  private void readValue(Code code, SlotValues frame, TableNode slot, Expr in) {
    Recovery recovery = new Recovery(unit, code, in);
    recovery.begin();
    if (slot.kind() == TableNode.Kind.NO_TAG) {
      code.throwing(unit.call(TagFinder.class, "wrongTag", unit.prepared.tags(slot.union()), in));
    } else {
      code.set(frame.value(slot), unit.reader.read(slot.field().shape(), in));
    }
    recovery.endSlot(frame, slot);
  }

  /** Returns the noting that a slot has failed. */
  static Expr damage(Unit unit, SlotValues frame, TableNode slot) {
    return unit.call(FailedFields.class, "mark", frame.damage(), Exprs.of(slot.index()));
  }
}
