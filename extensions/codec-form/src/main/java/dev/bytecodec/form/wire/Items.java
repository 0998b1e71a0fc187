package dev.bytecodec.form.wire;

import dev.bytecodec.form.wire.Branch.Role;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.untyped.Part;
import dev.bytecodec.kit.untyped.TypeIndex;
import dev.bytecodec.schema.WireType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes a branch as a list. An index only says where its item goes, and gaps are closed, so no
 * index makes the list longer than the form.
 */
final class Items {
  private static final Comparator<String> BY_VALUE =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final Branch list;
  private final boolean dropsBlanks;
  private final Map<String, List<Cursor>> indexed = new TreeMap<>(BY_VALUE);
  private final List<Part> others = new ArrayList<>();
  private final List<Cursor> named = new ArrayList<>();

  /** The object that {@code a[][x]} adds to, and the keys that it has. */
  private List<Cursor> open = new ArrayList<>();

  private Set<String> openKeys = new HashSet<>();

  private long otherBytes;

  private Items(Branch list, @Nullable WireType element) {
    this.list = list;
    this.dropsBlanks = element != null && !takesBlank(list.model(), element);
  }

  static @Nullable List<Part> of(Branch list, @Nullable WireType element, HeapBudget budget) {
    List<Cursor> cursors = list.cursors();
    if (list.role() == Role.ITEM) {
      return null;
    }
    if (cursors.size() == 1 && isEmptyList(cursors.get(0))) {
      return List.of();
    }
    // A key of many [] has a list for each, and those need none of the tables below.
    if (cursors.size() == 1 && appendsToNewList(cursors.get(0))) {
      Cursor only = cursors.get(0);
      return List.of(list.with(List.of(only.after(only.step())), Role.NAMED));
    }
    Items items = new Items(list, element);
    for (Cursor cursor : cursors) {
      items.add(cursor);
      budget.requireRoom(
          Branch.GROUP_BYTES * items.indexed.size() + items.otherBytes, cursor.pair().start);
    }
    // In a tuple, to close a gap would move a value to another field.
    if (element == null && items.others.isEmpty() && !countsFromZero(items.indexed.keySet())) {
      return null;
    }
    List<Part> all = new ArrayList<>();
    for (List<Cursor> item : items.indexed.values()) {
      all.add(list.with(item, Role.NAMED));
    }
    all.addAll(items.others);
    return all;
  }

  private static boolean isEmptyList(Cursor only) {
    Pair pair = only.pair();
    return pair.value == null && only.at() + 2 == pair.key.length() && only.appendsLater();
  }

  private static boolean appendsToNewList(Cursor only) {
    return only.pair().key.startsWith("[][", only.at());
  }

  /** A browser sends an input that was left empty, which is no item of a list of numbers. */
  private static boolean takesBlank(TypeIndex model, WireType element) {
    return model.isNullable(element)
        || switch (model.kind(element)) {
          case ANY, UNION -> true;
          default -> model.isScalar(element) && model.holdsEmptyText(element);
        };
  }

  private void add(Cursor cursor) {
    Step step = cursor.isLeaf() ? null : cursor.step();
    if (step == null || step.appends()) {
      append(step == null ? cursor : cursor.after(step));
    } else if (step.isIndex()) {
      indexed.computeIfAbsent(step.name(), k -> new ArrayList<>(1)).add(cursor.after(step));
    } else if (named.add(cursor) && named.size() == 1) {
      others.add(list.with(named, Role.ITEM));
    }
  }

  /** As in Rails, {@code a[][x]} starts a new object only if the last one has an {@code x}. */
  private void append(Cursor cursor) {
    if (cursor.isLeaf()) {
      if (!dropsBlanks || !cursor.pair().isBlank()) {
        others.add(list.with(List.of(cursor), Role.ITEM));
        otherBytes += 3 * Branch.CURSOR_BYTES;
      }
      open = new ArrayList<>();
      return;
    }
    // A key that adds to an inner list may be repeated.
    String rest = cursor.appendsLater() ? null : cursor.rest();
    otherBytes += Branch.GROUP_BYTES;
    if (open.isEmpty() || (rest != null && openKeys.contains(rest))) {
      open = new ArrayList<>(List.of(cursor));
      openKeys = new HashSet<>();
      others.add(list.with(open, Role.NAMED));
    } else {
      open.add(cursor);
    }
    if (rest != null) {
      openKeys.add(rest);
    }
  }

  /** Returns whether keys make a list where no type says so: by {@code []}, or by 0, 1, 2. */
  static boolean isNumbered(List<Cursor> cursors) {
    Set<String> indexes = new HashSet<>();
    for (Cursor cursor : cursors) {
      Step step = cursor.step();
      String key = cursor.pair().key;
      // Only brackets nest where no type says, so a name that goes on after a dot is no index.
      if (!key.startsWith("[", cursor.at()) && key.startsWith(".", step.next())) {
        return false;
      }
      if (step.isIndex()) {
        indexes.add(step.name());
      } else if (cursor.isLeaf() || !step.appends()) {
        return false;
      }
    }
    return !cursors.isEmpty() && countsFromZero(indexes);
  }

  private static boolean countsFromZero(Set<String> indexes) {
    for (int i = 0; i < indexes.size(); i++) {
      if (!indexes.contains(Integer.toString(i))) {
        return false;
      }
    }
    return true;
  }
}
