package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the slots of a table from a sequence:
 *
 * <pre>{@code
 * boolean more = in.beginSeq();
 * if (more) { seen |= 1; h = in.readInt(); more = in.nextElement(); }
 * if (more) { seen |= 2; s = in.readInt(); more = in.nextElement(); }
 * if (more) throw extraElement(in, 2);
 * }</pre>
 */
final class ElementsReader {
  private final DecoderUnit unit;
  private final SlotReader slots;
  private final List<TableNode> elements = new ArrayList<>();

  ElementsReader(DecoderUnit unit, Table table, SlotReader slots) {
    this.unit = unit;
    this.slots = slots;
    for (TableNode slot : table.slots()) {
      if (slot.hasKey()) {
        elements.add(slot);
      }
    }
  }

  void read(Code code, SlotValues values, @Nullable Expr holder) {
    Expr in = code.parameter(0);
    Variable more = code.let(unit.in("beginSeq", in));
    if (holder == null) {
      readElements(code, values, elements, more);
    }
    for (int from = 0; holder != null && from < elements.size(); from += SlotValues.GROUP_SIZE) {
      List<TableNode> group =
          elements.subList(from, Math.min(from + SlotValues.GROUP_SIZE, elements.size()));
      code.set(more, unit.builder.call(groupMethod(values, group), in, holder, more));
    }
    Code.Branch tooLong = code.when(more);
    new Recovery(unit, code, in)
        .raise(unit.call(ReadFaults.class, "extraElement", in, Exprs.of(elements.size())));
    if (unit.collecting) {
      Code.Loop rest = code.loop();
      code.run(unit.call(Lookahead.class, "skip", in));
      rest.endWhile(unit.in("nextElement", in));
    }
    tooLong.end();
  }

  private void readElements(Code code, SlotValues values, List<TableNode> group, Variable more) {
    for (TableNode slot : group) {
      Code.Branch present = code.when(more);
      slots.read(code, values, slot);
      code.set(more, unit.in("nextElement", code.parameter(0)));
      present.end();
    }
  }

  /**
   * Defines {@code boolean readElements(in, holder, more)}, which returns whether there are more
   * still.
   */
  private StaticMethod groupMethod(SlotValues values, List<TableNode> group) {
    StaticMethod method =
        unit.builder.declare(
            "readElements", boolean.class, unit.format.readerClass(), Object.class, boolean.class);
    Code code = unit.builder.define(method);
    readElements(code, values.heldBy(code.parameter(1)), group, code.parameter(2));
    code.returning(code.parameter(2));
    code.end();
    return method;
  }
}
