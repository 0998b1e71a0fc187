package dev.bytecodec.form.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.untyped.ObjectKeys;
import dev.bytecodec.kit.untyped.Part;
import dev.bytecodec.kit.untyped.TypeIndex;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pairs whose keys start alike.
 *
 * @param end where a missing field is shown
 */
record Branch(TypeIndex model, List<Cursor> cursors, Role role, int end) implements Part {
  /** A cursor in a list. */
  static final long CURSOR_BYTES = 30;

  /** The name, list, map entry and branch of the cursors that take the same step. */
  static final long GROUP_BYTES = 200;

  /** How a branch came about. */
  enum Role {
    /** It is the whole form, in which the empty key stands for a value that is no object. */
    ROOT,
    /** It is all that has one name or index. */
    NAMED,
    /** It is one item of a list, and took no step to get there. So it is no list itself. */
    ITEM
  }

  static Branch root(TypeIndex model, Pairs pairs) {
    List<Cursor> cursors = new ArrayList<>();
    for (Pair pair : pairs.all()) {
      cursors.add(new Cursor(pair, 0));
    }
    return new Branch(model, cursors, Role.ROOT, pairs.end());
  }

  /** Returns a part of this branch. The list may still grow, but is not empty. */
  Branch with(List<Cursor> some, Role as) {
    return new Branch(model, some, as, some.get(0).pair().start);
  }

  private @Nullable Pair leaf() {
    return cursors.size() == 1 && cursors.get(0).isLeaf() ? cursors.get(0).pair() : null;
  }

  private boolean hasLeaf() {
    for (Cursor cursor : cursors) {
      if (cursor.isLeaf()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int start() {
    return cursors.isEmpty() ? 0 : cursors.get(0).pair().start;
  }

  @Override
  public Look look() {
    Pair leaf = leaf();
    if (leaf != null) {
      return leaf.value == null ? Look.NULL : leaf.quoted ? Look.QUOTED : Look.PLAIN;
    }
    return (role != Role.ROOT && hasLeaf()) || Items.isNumbered(cursors) ? Look.LIST : Look.OBJECT;
  }

  @Override
  public List<Part> occurrences() {
    if (cursors.size() == 1 || role == Role.ROOT || !hasLeaf()) {
      return List.of(this);
    }
    List<Part> each = new ArrayList<>();
    List<Cursor> nested = new ArrayList<>();
    for (Cursor cursor : cursors) {
      if (cursor.isLeaf()) {
        each.add(with(List.of(cursor), role));
      } else if (nested.add(cursor) && nested.size() == 1) {
        each.add(with(nested, role));
      }
    }
    return each;
  }

  @Override
  public @Nullable String text() {
    Pair leaf = leaf();
    return leaf == null ? null : leaf.value == null ? "" : leaf.value;
  }

  @Override
  public @Nullable List<Member> members(ObjectKeys keys, HeapBudget budget) {
    if (role != Role.ROOT && hasLeaf()) {
      Pair leaf = leaf();
      return leaf != null && leaf.isBlank() ? List.of() : null;
    }
    List<Member> members = new ArrayList<>();
    Map<String, List<Cursor>> groups = new HashMap<>();
    boolean known = false;
    for (Cursor cursor : cursors) {
      Step step = Step.of(cursor.pair(), cursor.at(), keys, model);
      WireField field = keys.find(step.name());
      List<Cursor> group =
          groups.computeIfAbsent(
              field == null ? step.name() : field.name(), k -> new ArrayList<>(1));
      group.add(cursor.after(step));
      known |= field != null;
      if (group.size() == 1) {
        budget.requireRoom(
            CURSOR_BYTES * cursors.size() + GROUP_BYTES * groups.size(), cursor.pair().start);
        members.add(new Member(step.name(), cursor.pair().start, field, with(group, Role.NAMED)));
      }
    }
    // Keys that only count are a list, rather than an object of unknown keys.
    boolean isStruct = !keys.fields().isEmpty() && keys.rest() == null;
    return isStruct && !known && role != Role.ROOT && Items.isNumbered(cursors) ? null : members;
  }

  @Override
  public @Nullable List<Part> items(@Nullable WireType element, HeapBudget budget) {
    return Items.of(this, element, budget);
  }

  @Override
  public @Nullable FaultNode fault() {
    Pair leaf = leaf();
    return leaf == null ? null : leaf.fault;
  }
}
