package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.InstanceField;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.emit.Unit;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.plan.TableNode;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the values of a table wait to be built, with a bit for each slot that was read.
 *
 * <p>A narrow table keeps them in the locals of one method. The JIT compiles no method above 8,000
 * bytes, so a wide table is read by several methods, and keeps them in the fields of an object.
 */
final class SlotValues {
  /**
   * In a wide table, each group of 32 slots has one word of bits and one method. This is the
   * logarithm of that size.
   */
  static final int GROUP_BITS = 5;

  static final int GROUP_SIZE = 1 << GROUP_BITS;

  private final List<Variable> values = new ArrayList<>();
  private final List<Variable> seen = new ArrayList<>();
  private final List<InstanceField> valueFields;
  private final List<InstanceField> seenFields;
  private final int slotsPerWord;

  private SlotValues(
      List<InstanceField> valueFields, List<InstanceField> seenFields, int slotsPerWord) {
    this.valueFields = valueFields;
    this.seenFields = seenFields;
    this.slotsPerWord = slotsPerWord;
  }

  static boolean isWide(DecoderUnit unit, Table table) {
    return table.nodes().size() > (unit.collecting ? GROUP_SIZE : Unit.MAX_NODES_IN_METHOD) + 1;
  }

  static SlotValues inLocals(Code code, Table table) {
    SlotValues made = new SlotValues(List.of(), List.of(), Long.SIZE);
    for (TableNode node : table.nodes()) {
      made.values.add(code.let(Exprs.zero(DecoderUnit.variableType(node.field().shape()))));
    }
    made.values.add(code.let(Exprs.NULL));
    made.seen.add(code.let(Exprs.of(0L)));
    return made;
  }

  /**
   * Adds a field for each value to the class. The result can be used only through {@link #heldBy}.
   */
  static SlotValues inFields(ClassBuilder builder, Table table) {
    SlotValues made = new SlotValues(new ArrayList<>(), new ArrayList<>(), GROUP_SIZE);
    for (TableNode node : table.nodes()) {
      made.valueFields.add(
          builder.addField("value", DecoderUnit.variableType(node.field().shape())));
    }
    made.valueFields.add(builder.addField("failed", Object.class));
    for (int slot = 0; slot < table.slotCount(); slot += GROUP_SIZE) {
      made.seenFields.add(builder.addField("seen", long.class));
    }
    return made;
  }

  /** Returns these values as the fields of an object that one method holds. */
  SlotValues heldBy(Expr holder) {
    SlotValues made = new SlotValues(valueFields, seenFields, slotsPerWord);
    for (InstanceField field : valueFields) {
      made.values.add(field.of(holder));
    }
    for (InstanceField field : seenFields) {
      made.seen.add(field.of(holder));
    }
    return made;
  }

  Variable value(TableNode node) {
    return values.get(node.index());
  }

  /** Returns the place of the {@code Damage}, where failures are collected. */
  Variable failedFields() {
    return values.get(values.size() - 1);
  }

  /** Returns the word that has a slot's bit. */
  Variable word(int slot) {
    return seen.get(slot / slotsPerWord);
  }

  /** Returns the first slot that shares a word with this one. */
  int firstInWord(int slot) {
    return slot - slot % slotsPerWord;
  }

  long bit(int slot) {
    return 1L << (slot % slotsPerWord);
  }

  void markSeen(Code code, TableNode slot) {
    code.set(word(slot.index()), Exprs.bitOr(word(slot.index()), Exprs.of(bit(slot.index()))));
  }

  /** Returns whether a slot was read, or any slot of a group. */
  Expr wasSeen(TableNode node) {
    Expr any = null;
    long mask = 0;
    for (int slot = node.firstSlot(); slot < node.endSlot(); slot++) {
      mask |= bit(slot);
      if (slot + 1 == node.endSlot() || firstInWord(slot + 1) == slot + 1) {
        Expr inWord = Conditions.hasAny(word(slot), mask);
        any = any == null ? inWord : Conditions.or(any, inWord);
        mask = 0;
      }
    }
    return any == null ? Exprs.of(false) : any;
  }
}
