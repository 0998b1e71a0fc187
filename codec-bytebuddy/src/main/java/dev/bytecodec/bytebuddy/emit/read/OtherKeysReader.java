package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Deals with the entries of an object whose keys name no slot, in one of three ways:
 *
 * <pre>{@code
 * in.rewind(mark); rest.put(in.readKey(), in.readString()); // a flattened map takes them
 * throw unknownField(in, mark, KNOWN);                      // they are denied
 * skipUnknown(in);
 * }</pre>
 */
final class OtherKeysReader {
  private final DecoderUnit unit;
  private final Table table;
  private final Code code;
  private final SlotValues values;
  private final @Nullable TableNode rest;
  private @Nullable MapReader restReader;

  /** Emits the making of the flattened map, if there is one, before the loop over the entries. */
  OtherKeysReader(DecoderUnit unit, Table table, Code code, SlotValues values) {
    this.unit = unit;
    this.table = table;
    this.code = code;
    this.values = values;
    this.rest = table.find(TableNode.Kind.REST);
    if (rest != null && rest.field().decoded()) {
      Shape.Dictionary shape = (Shape.Dictionary) rest.field().shape().present();
      code.set(
          values.value(rest),
          SequenceReader.create(unit, code, shape.factory(), code.parameter(0)));
      boolean lastWins = rest.policy().lastWins() || shape.lastWins();
      restReader = new MapReader(unit, code, shape, values.value(rest), lastWins);
    }
  }

  /** Emits the handling of one entry, whose key at the mark has been consumed. */
  void readEntry(Expr mark) {
    Expr in = code.parameter(0);
    if (rest != null && restReader != null && !table.doomed()) {
      values.markSeen(code, rest);
      code.run(unit.in("rewind", in, mark));
      Recovery recovery = new Recovery(unit, code, in);
      Expr before = recovery.count();
      restReader.readEntry();
      if (unit.collecting) {
        code.runIf(
            Conditions.less(before, recovery.count()), SlotReader.markFailed(unit, values, rest));
      }
    } else if (table.deniesUnknown()) {
      Expr known = unit.list(unit.names.slotKeys(table).known());
      new Recovery(unit, code, in)
          .raiseAndSkip(unit.call(ReadFaults.class, "unknownField", in, mark, known));
    } else {
      code.run(unit.call(Lookahead.class, "skipUnknown", in));
    }
  }
}
