package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.plan.TableNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the next key down by its hint, a number that the reader makes from the key's first bytes,
 * and jumps to the case of the slot that it turns out to be:
 *
 * <pre>{@code
 * seen |= BY_HINTS;
 * switch (hint) {
 *   case ID_HINT:   if ((seen & 1) == 0 && in.hintedKeyIs(ID)) goto case 0; break;
 *   case NAME_HINT: if ((seen & 2) == 0 && in.hintedKeyIs(NAME)) goto case 1; break;
 * }
 * }</pre>
 */
final class HintSwitch {
  /**
   * With more slots than this, one jump by a hash costs less than a search among hints, and is less
   * code.
   */
  private static final int MAX_SLOTS = 16;

  /**
   * Set above the slots' bits while keys are found by their hints, and so not guessed by order. It
   * shares their word so that one test serves for both.
   */
  static final long BY_HINTS = 1L << MAX_SLOTS;

  /**
   * Up to this many keys with one hint are compared in turn. If there are more, all are left to the
   * look-up.
   */
  private static final int MAX_ALIKE = 3;

  private final DecoderUnit unit;
  private final Map<Integer, List<TableNode>> byHint;
  private final long slotBits;

  private HintSwitch(DecoderUnit unit, Map<Integer, List<TableNode>> byHint, long slotBits) {
    this.unit = unit;
    this.byHint = byHint;
    this.slotBits = slotBits;
  }

  /** Returns null if hints would not help with the table. */
  static @Nullable HintSwitch of(DecoderUnit unit, Table table) {
    if (table.slotCount() > MAX_SLOTS) {
      return null;
    }
    Map<Integer, List<TableNode>> byHint = new TreeMap<>();
    for (TableNode slot : table.slots()) {
      if (slot.hasKey()) {
        int hint = unit.names.prepare(slot.field().name()).hint();
        byHint.putIfAbsent(hint, new ArrayList<>());
        Objects.requireNonNull(byHint.get(hint)).add(slot);
      }
    }
    return byHint.size() < 2 ? null : new HintSwitch(unit, byHint, (1L << table.slotCount()) - 1);
  }

  /**
   * Emits the switch. It enters one of the slots' cases, or falls through with nothing consumed.
   */
  void emit(Code code, SlotValues values, Code.Switch cases, Expr nextHint) {
    int[] hints = new int[byHint.size()];
    int count = 0;
    for (int hint : byHint.keySet()) {
      hints[count++] = hint;
    }
    Expr in = code.parameter(0);
    code.set(values.word(0), Exprs.bitOr(values.word(0), Exprs.of(BY_HINTS)));
    Code.Switch hinted = code.selectAmong(nextHint, hints);
    int index = 0;
    for (List<TableNode> alike : byHint.values()) {
      hinted.caseOf(index++);
      for (TableNode slot : alike.size() <= MAX_ALIKE ? alike : List.<TableNode>of()) {
        Expr name = unit.names.name(slot.field().name());
        cases.enterIf(
            Conditions.and(Conditions.not(values.wasSeen(slot)), unit.in("hintedKeyIs", in, name)),
            slot.index());
      }
      hinted.leave();
    }
    hinted.otherwise();
    hinted.end();
  }

  /** Emits the return to guessing by order, for a key that has to be looked up. */
  static void giveUp(Code code, SlotValues values) {
    code.set(values.word(0), Exprs.bitAnd(values.word(0), Exprs.of(~BY_HINTS)));
  }

  /**
   * After a value: returns the hint of the next key, having moved on to it, or 0. The bits tell the
   * end of an object sooner than the input does, so a wrong branch there costs less.
   */
  Expr next(SlotValues values, Expr in) {
    return Exprs.choose(
        Conditions.hasAll(values.word(0), slotBits), Exprs.of(0), unit.in("nextKeyHint", in));
  }
}
