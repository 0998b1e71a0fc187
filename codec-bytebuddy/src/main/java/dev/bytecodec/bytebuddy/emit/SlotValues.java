package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.InstanceField;
import dev.bytecodec.bytebuddy.code.Variable;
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
  /** A word of bits, and a method of a wide table, serves this many slots. */
  static final int GROUP_BITS = 5;

  static final int GROUP_SIZE = 1 << GROUP_BITS;

  /**
   * So many nodes stay well under 8,000 bytes, and under the arguments that C2 can pass to a
   * creator.
   */
  private static final int MAX_NARROW = 48;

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

  static boolean isWide(Unit unit, Table table) {
    return table.nodes().size() > (unit.collecting ? GROUP_SIZE : MAX_NARROW) + 1;
  }

  static SlotValues inLocals(Code code, Table table) {
    SlotValues frame = new SlotValues(List.of(), List.of(), Long.SIZE);
    for (TableNode node : table.nodes()) {
      frame.values.add(code.let(Exprs.zero(Unit.variableType(node.field().shape()))));
    }
    frame.values.add(code.let(Exprs.NULL));
    frame.seen.add(code.let(Exprs.of(0L)));
    return frame;
  }

  /**
   * Adds the fields of a frame to the class. It has no places until it is {@link #heldBy} an
   * object.
   */
  static SlotValues inFields(ClassBuilder builder, Table table) {
    SlotValues frame = new SlotValues(new ArrayList<>(), new ArrayList<>(), GROUP_SIZE);
    for (TableNode node : table.nodes()) {
      frame.valueFields.add(builder.addField("value", Unit.variableType(node.field().shape())));
    }
    frame.valueFields.add(builder.addField("damage", Object.class));
    for (int slot = 0; slot < table.slotCount(); slot += GROUP_SIZE) {
      frame.seenFields.add(builder.addField("seen", long.class));
    }
    return frame;
  }

  /** Returns this frame of fields as one method sees it. */
  SlotValues heldBy(Expr holder) {
    SlotValues frame = new SlotValues(valueFields, seenFields, slotsPerWord);
    for (InstanceField field : valueFields) {
      frame.values.add(field.of(holder));
    }
    for (InstanceField field : seenFields) {
      frame.seen.add(field.of(holder));
    }
    return frame;
  }

  Variable value(TableNode node) {
    return values.get(node.index());
  }

  /** Returns the place of the {@code Damage}, where failures are collected. */
  Variable damage() {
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
