package dev.bytecodec.bytebuddy.plan;

import dev.bytecodec.bytebuddy.shape.Form;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One value with every variant decided: the parts that are on the wire, and the objects that are
 * built from them.
 *
 * @param form what the value is on the wire
 * @param root the group of the whole value
 * @param nodes every node: first the slots, in the order of writing, then the groups, each after
 *     those inside it
 * @param slotCount how many nodes are slots, which is to say not groups
 * @param leadingTag the tag that may have been read already when this table is entered
 * @param deniesUnknown whether a key that nothing takes is a problem
 * @param doomed whether a tag is missing or wrong, so that reading is sure to fail. The other keys
 *     are read only to report their problems, and unknown ones are skipped
 */
public record Table(
    Form form,
    TableNode root,
    List<TableNode> nodes,
    int slotCount,
    @Nullable TableNode leadingTag,
    boolean deniesUnknown,
    boolean doomed)
    implements Route {

  /** Returns the nodes that are not groups. */
  public List<TableNode> slots() {
    return nodes.subList(0, slotCount);
  }

  /** Returns the groups, each after those inside it. */
  public List<TableNode> groups() {
    return nodes.subList(slotCount, nodes.size());
  }

  /** Returns the first slot of a kind, if there is one. */
  public @Nullable TableNode find(TableNode.Kind kind) {
    for (TableNode slot : slots()) {
      if (slot.kind() == kind) {
        return slot;
      }
    }
    return null;
  }

  /** Returns the slot of every name and alias. */
  public Map<String, Integer> keys() {
    Map<String, Integer> keys = new LinkedHashMap<>();
    for (TableNode slot : slots()) {
      if (slot.hasKey()) {
        keys.put(slot.field().name(), slot.index());
        for (String alias : slot.field().aliases()) {
          keys.put(alias, slot.index());
        }
      }
    }
    return keys;
  }

  /** Returns the same slots as a sequence, as an adjacently tagged variant may also be read. */
  public Table asTuple() {
    return new Table(Form.TUPLE, root, nodes, slotCount, null, deniesUnknown, doomed);
  }
}
