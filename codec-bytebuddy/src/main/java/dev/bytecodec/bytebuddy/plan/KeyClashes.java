package dev.bytecodec.bytebuddy.plan;

import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.internal.message.Excerpts;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the parts of one table that would claim the same key. */
final class KeyClashes {
  private KeyClashes() {}

  static void check(Table table, Named named, Set<String> faults) {
    if (table.form() != Form.MAP) {
      return;
    }
    Map<String, TableNode> owners = new HashMap<>();
    TableNode rest = null;
    for (TableNode slot : table.slots()) {
      if (slot.kind() == TableNode.Kind.REST) {
        if (rest != null) {
          faults.add(
              named.type()
                  + " has two maps for its other keys: "
                  + describe(rest)
                  + " and "
                  + describe(slot));
        }
        rest = slot;
      }
      if (!slot.hasKey()) {
        continue;
      }
      List<String> names = new ArrayList<>(slot.field().aliases());
      names.add(slot.field().name());
      for (String name : names) {
        TableNode owner = owners.putIfAbsent(name, slot);
        if (owner != null && owner != slot) {
          faults.add(
              "the key "
                  + Excerpts.quoteWhole(name)
                  + " of "
                  + named.type()
                  + " is claimed by both "
                  + describe(owner)
                  + " and "
                  + describe(slot));
        }
      }
    }
  }

  private static String describe(TableNode slot) {
    if (slot.kind() == TableNode.Kind.TAG || slot.kind() == TableNode.Kind.NO_TAG) {
      return "the tag of " + slot.union().javaClass().getSimpleName();
    }
    Member getter = slot.field().access().getter();
    return getter != null
        ? getter.getDeclaringClass().getSimpleName() + "." + getter.getName()
        : "the content " + slot.field().shape().javaClass().getSimpleName();
  }
}
