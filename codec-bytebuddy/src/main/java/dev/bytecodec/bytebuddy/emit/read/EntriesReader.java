package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.bytebuddy.runtime.NameIndex;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import org.jspecify.annotations.Nullable;

/**
 * Reads the slots of a table from a map. It is a state machine that guesses each next key, so that
 * keys in order run straight through the cases, and looks a key up only when the guess fails:
 *
 * <pre>{@code
 * int slot = in.firstKeyIs(ID) ? 0 : LOOK_UP;
 * if (slot == 0 || in.beginMap()) {
 *   int hint = 0;
 *   do {
 *     if (slot == LOOK_UP) {
 *       if (hint == 0) hint = in.peekKeyHint();
 *       seen |= BY_HINTS;
 *       switch (hint) { ... goto case 1; ... }
 *       if (in.skipUnknownEntry(TABLE, hint)) goto next;
 *       seen &= ~BY_HINTS;
 *       mark = in.mark();
 *       slot = in.findKey(TABLE);
 *       if ((seen >> slot & 1) != 0) throw repeatedField(in, mark);
 *     }
 *     switch (slot) {
 *       case 0: id = in.readLong(); seen |= 1;
 *               if ((seen & (BY_HINTS | 2)) != 0 || !in.nextKeyIs(NAME)) break;
 *       case 1: name = in.readString(); seen |= 2; break;
 *       default: in.skipValue();
 *     }
 *     next: slot = LOOK_UP;
 *     hint = (seen & 3) == 3 ? 0 : in.nextKeyHint();
 *   } while (hint != 0 || in.nextEntry());
 * }
 * }</pre>
 *
 * <p>{@link HintSwitch#BY_HINTS} is no field's bit. In a wide table, each group of slots has a
 * method with such a switch.
 */
final class EntriesReader {
  private static final int LOOK_UP = -2;

  private final DecoderUnit unit;
  private final Table table;
  private final SlotReader slots;

  /** Code that collects failures looks every key up, which keeps its stack frames small. */
  private final boolean guesses;

  EntriesReader(DecoderUnit unit, Table table, SlotReader slots) {
    this.unit = unit;
    this.table = table;
    this.slots = slots;
    this.guesses = !unit.collecting;
  }

  void read(Code code, SlotValues values, @Nullable Expr holder, @Nullable Expr afterTag) {
    Expr in = code.parameter(0);
    boolean skipsOthers = table.find(TableNode.Kind.REST) == null && !table.deniesUnknown();
    OtherKeysReader otherKeys = skipsOthers ? null : new OtherKeysReader(unit, table, code, values);
    Variable slot = code.let(Exprs.of(LOOK_UP));
    HintSwitch hints = holder == null && guesses ? HintSwitch.of(unit, table) : null;
    Code.Branch any = code.when(open(code, values, slot, afterTag));
    Variable hint = code.let(Exprs.of(0));
    Expr noHint = Conditions.equal(hint, Exprs.of(0));
    Code.Loop loop = code.loop();
    Variable mark = code.let(Exprs.of(0L));
    Code.Switch cases = code.cases(holder == null ? table.slotCount() : groupCount());
    Code.Branch lookUp = code.when(Conditions.equal(slot, Exprs.of(LOOK_UP)));
    NameIndex keys = unit.names.slotKeys(table).keys();
    if (guesses) {
      code.setIf(noHint, hint, unit.in("peekKeyHint", in));
      takeByHint(code, values, cases, hints, hint, keys);
    }
    code.set(mark, unit.in("mark", in));
    code.set(slot, unit.names.find("findKey", keys, in));
    if (holder == null) {
      refuseRepeated(code, values, 0, table.slotCount(), slot, mark);
    }
    lookUp.end();
    if (holder == null) {
      cases.open(slot);
      readSlots(code, values, 0, table.slotCount(), cases, hints == null ? 0 : HintSwitch.BY_HINTS);
    } else {
      cases.open(Exprs.shiftRight(slot, Exprs.of(SlotValues.GROUP_BITS)));
      readGroups(code, values, holder, slot, mark, cases);
    }
    cases.otherwise();
    if (otherKeys == null) {
      code.run(unit.call(Lookahead.class, "skipUnknown", in));
    } else {
      otherKeys.readEntry(mark);
    }
    cases.end();
    code.set(slot, Exprs.of(LOOK_UP));
    code.set(hint, hints == null ? Exprs.of(0) : hints.next(values, in));
    loop.endWhile(Conditions.or(Conditions.not(noHint), unit.in("nextEntry", in)));
    any.end();
  }

  /** Enters a slot's case or skips an unknown entry, or falls through with nothing consumed. */
  private void takeByHint(
      Code code,
      SlotValues values,
      Code.Switch cases,
      @Nullable HintSwitch hints,
      Expr hint,
      NameIndex keys) {
    if (hints != null) {
      hints.emit(code, values, cases, hint);
    }
    if (table.find(TableNode.Kind.REST) == null
        && !table.deniesUnknown()
        && keys.folded().isEmpty()) {
      Expr names = unit.names.table(keys.table());
      cases.leaveIf(unit.call(Lookahead.class, "skipUnknownEntry", code.parameter(0), names, hint));
    }
    if (hints != null) {
      HintSwitch.giveUp(code, values);
    }
  }

  /** Returns whether there is a key to read, having set the slot if that key was guessed. */
  private Expr open(Code code, SlotValues values, Variable slot, @Nullable Expr afterTag) {
    Expr in = code.parameter(0);
    Variable any = code.let(Exprs.of(true));
    TableNode tag = table.leadingTag();
    Code.Branch resumed = afterTag == null ? null : code.when(afterTag);
    if (resumed != null && tag != null) {
      values.markSeen(code, tag);
      // A producer that puts the tag first goes on with the first of the other keys.
      int next = nextKeyed(tag.index() == nextKeyed(0) ? tag.index() + 1 : 0);
      Code.Branch guessed = code.when(guess("nextKeyIs", next, in));
      code.set(slot, Exprs.of(next));
      guessed.otherwise();
      code.set(any, unit.in("nextEntry", in));
      guessed.end();
      resumed.otherwise();
    }
    // A leading tag that was not read on the way in is not the first key.
    int first = nextKeyed(tag != null && tag.index() == nextKeyed(0) ? tag.index() + 1 : 0);
    Code.Branch guessed = code.when(guess("firstKeyIs", first, in));
    code.set(slot, Exprs.of(first));
    guessed.otherwise();
    code.set(any, unit.in("beginMap", in));
    guessed.end();
    if (resumed != null) {
      resumed.end();
    }
    return any;
  }

  private int nextKeyed(int from) {
    int slot = from;
    while (slot < table.slotCount() && !table.slots().get(slot).hasKey()) {
      slot++;
    }
    return slot;
  }

  private Expr guess(String method, int slot, Expr in) {
    return guesses && slot < table.slotCount()
        ? unit.in(method, in, unit.names.name(table.slots().get(slot).field().name()))
        : Exprs.of(false);
  }

  /**
   * Emits the cases of some slots, counted from the first of them.
   *
   * @param byHints the bit, if any, that stops the guessing by order
   */
  private void readSlots(
      Code code, SlotValues values, int from, int to, Code.Switch cases, long byHints) {
    for (int slot = from; slot < to; slot++) {
      cases.caseOf(slot - from);
      if (!table.slots().get(slot).hasKey()) {
        continue;
      }
      slots.read(code, values, table.slots().get(slot));
      int next = nextKeyed(slot + 1);
      if (next < to) {
        cases.leaveIf(Conditions.hasAny(values.word(next), byHints | values.bit(next)));
        cases.leaveIf(Conditions.not(guess("nextKeyIs", next, code.parameter(0))));
      } else {
        cases.leave();
      }
    }
    if (from < to) {
      cases.leave();
    }
  }

  private int groupCount() {
    return (table.slotCount() + SlotValues.GROUP_SIZE - 1) / SlotValues.GROUP_SIZE;
  }

  private void readGroups(
      Code code, SlotValues values, Expr holder, Expr slot, Expr mark, Code.Switch cases) {
    for (int group = 0; group < groupCount(); group++) {
      cases.caseOf(group);
      Expr inGroup = Exprs.bitAnd(slot, Exprs.of(SlotValues.GROUP_SIZE - 1));
      code.run(
          unit.builder.call(
              groupMethod(values, group * SlotValues.GROUP_SIZE),
              code.parameter(0),
              holder,
              inGroup,
              mark));
      cases.leave();
    }
  }

  /** Defines {@code readFields(in, holder, indexInGroup, keyMark)}. */
  private StaticMethod groupMethod(SlotValues outer, int from) {
    StaticMethod method =
        unit.builder.declare(
            "readFields",
            void.class,
            unit.format.readerClass(),
            Object.class,
            int.class,
            long.class);
    Code code = unit.builder.define(method);
    SlotValues values = outer.heldBy(code.parameter(1));
    int to = Math.min(from + SlotValues.GROUP_SIZE, table.slotCount());
    refuseRepeated(code, values, from, to, code.parameter(2), code.parameter(3));
    Code.Switch cases = code.select(code.parameter(2), to - from);
    readSlots(code, values, from, to, cases, 0);
    cases.otherwise();
    cases.end();
    code.end();
    return method;
  }

  /**
   * Emits the check that a key's slot has not been read before. An unknown key has the index -1,
   * which shifts to the top bit, and no slot has that bit. Where failures are collected, the
   * repeated value is still read, so that its own failures are found.
   */
  private void refuseRepeated(
      Code code, SlotValues values, int from, int to, Expr index, Expr mark) {
    long once = 0;
    for (int slot = from; slot < to; slot++) {
      once |=
          table.slots().get(slot).policy().lastWins() || !table.slots().get(slot).hasKey()
              ? 0
              : values.bit(slot);
    }
    if (once != 0) {
      Expr in = code.parameter(0);
      Code.Branch repeated =
          code.when(
              Conditions.hasAny(
                  Exprs.shiftRight(Exprs.bitAnd(values.word(from), Exprs.of(once)), index), 1));
      new Recovery(unit, code, in).raise(unit.call(ReadFaults.class, "repeatedField", in, mark));
      repeated.end();
    }
  }
}
