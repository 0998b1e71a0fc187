package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.FailedFields;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.spi.ValueKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one table: its slots in the form that it has on the wire, and then the objects that are
 * built from them.
 */
final class TableReader {
  private final DecoderUnit unit;
  private final Table table;

  TableReader(DecoderUnit unit, Table table) {
    this.unit = unit;
    this.table = table;
  }

  /**
   * Emits the body of a method whose first parameter is the reader.
   *
   * @param start the mark of the value
   * @param afterTag whether the reader is after the table's leading tag, if it may be
   */
  void define(Code code, Expr start, @Nullable Expr afterTag) {
    Expr in = code.parameter(0);
    boolean wide = SlotValues.isWide(unit, table);
    Expr holder = wide ? code.let(unit.builder.newInstance()) : null;
    SlotValues values =
        holder != null
            ? SlotValues.inFields(unit.builder, table).heldBy(holder)
            : SlotValues.inLocals(code, table);
    if (unit.collecting) {
      code.set(
          values.failedFields(),
          unit.call(FailedFields.Tree.class, "start", unit.constant(dependencies())));
    }
    SlotReader slots = new SlotReader(unit);
    Expr failures = new Recovery(unit, code, in).count();
    if (table.form() == Form.MAP) {
      new EntriesReader(unit, table, slots).read(code, values, holder, afterTag);
      readAgain(code, values, slots, start);
    } else if (table.form() == Form.TUPLE) {
      new ElementsReader(unit, table, slots).read(code, values, holder);
    } else if (table.form() == Form.EXTERNAL) {
      readExternal(code, values, slots, start);
    } else {
      code.throwIf(
          Conditions.not(unit.in("tryNull", in)), unit.in("wrongType", in, unit.constant("null")));
    }
    requireSlots(code, values, start);
    new ObjectBuilder(unit, table).build(code, values, holder, start, failures);
  }

  /**
   * Reads a variant's name, alone or as the one key of a map:
   *
   * <pre>{@code
   * if (in.peek() == STRING) {
   *   in.skipValue();                    // or fails, if the variant needs content
   * } else {
   *   in.beginMap(); in.skipKey();
   *   content = Rgb$JsonDecoder2.decode(in);
   *   while (in.nextEntry()) throw secondKey(in, in.mark());
   * }
   * }</pre>
   */
  private void readExternal(Code code, SlotValues values, SlotReader slots, Expr start) {
    Expr in = code.parameter(0);
    TableNode name = table.slots().get(0);
    TableNode content = table.slots().get(1);
    boolean keepsName = name.kind() == TableNode.Kind.ENTRY;
    values.markSeen(code, name);
    Code.Branch alone = code.when(unit.nextIs(ValueKind.STRING, in));
    if (content.field().absence().isRequired()) {
      code.throwing(unit.call(ReadFaults.class, "noContent", in, start));
    } else if (keepsName) {
      code.set(values.value(name), unit.in("readString", in));
    } else {
      code.run(unit.in("skipValue", in));
    }
    alone.otherwise();
    code.run(unit.in("beginMap", in));
    if (keepsName) {
      code.set(values.value(name), unit.in("readKey", in));
    } else {
      code.run(unit.in("skipKey", in));
    }
    slots.read(code, values, content);
    Code.Loop extra = code.loop();
    extra.exitIf(Conditions.not(unit.in("nextEntry", in)));
    new Recovery(unit, code, in)
        .raiseAndSkip(unit.call(ReadFaults.class, "secondKey", in, unit.in("mark", in)));
    extra.end();
    alone.end();
  }

  private FailedFields.Tree dependencies() {
    int[] parents = new int[table.nodes().size()];
    boolean[] parameters = new boolean[parents.length];
    for (TableNode node : table.nodes()) {
      TableNode parent = node.parent();
      parents[node.index()] = parent == null ? -1 : parent.index();
      parameters[node.index()] = node.field().access().parameter() >= 0;
    }
    return new FailedFields.Tree(parents, parameters);
  }

  /** Reads the slots that need a second pass over the object. Each ends where the object does. */
  private void readAgain(Code code, SlotValues values, SlotReader slots, Expr start) {
    for (TableNode slot : table.slots()) {
      if (slot.kind() == TableNode.Kind.WHOLE) {
        code.run(unit.in("rewind", code.parameter(0), start));
        slots.read(code, values, slot);
      } else if (slot.kind() == TableNode.Kind.LATE_CONTENT) {
        TagApartReader.readBySibling(unit, code, values, slot, start);
      }
    }
  }

  /**
   * Reports the required slots that were not read. One test serves each run of slots that share a
   * word of bits and an optional group:
   *
   * <pre>{@code
   * if ((seen & REQUIRED) != REQUIRED) requireAll(in, start, KEYS, 0, REQUIRED, seen);
   * }</pre>
   */
  private void requireSlots(Code code, SlotValues values, Expr start) {
    Expr keys = unit.constant(unit.names.slotKeys(table));
    List<TableNode> slots = table.slots();
    long required = 0;
    for (int i = 0; i < slots.size(); i++) {
      TableNode slot = slots.get(i);
      required |=
          slot.kind() != TableNode.Kind.REST && slot.field().absence().isRequired()
              ? values.bit(i)
              : 0;
      TableNode optional = slot.enclosingOptional();
      boolean last =
          i + 1 == slots.size()
              || values.firstInWord(i + 1) == i + 1
              || slots.get(i + 1).enclosingOptional() != optional;
      if (last && required != 0) {
        Expr lacking = Conditions.not(Conditions.hasAll(values.word(i), required));
        Code.Branch missing =
            code.when(
                optional == null ? lacking : Conditions.and(lacking, values.wasSeen(optional)));
        code.run(
            unit.call(
                ReadFaults.class,
                "requireAll",
                code.parameter(0),
                start,
                keys,
                Exprs.of(values.firstInWord(i)),
                Exprs.of(required),
                values.word(i)));
        if (unit.collecting) {
          code.run(
              unit.call(
                  FailedFields.class,
                  "markMissing",
                  values.failedFields(),
                  Exprs.of(values.firstInWord(i)),
                  Exprs.of(required),
                  values.word(i)));
        }
        missing.end();
        required = 0;
      }
    }
  }
}
