package dev.bytecodec.toml.wire;

import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.spi.ValueKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out each null entry that every reading of its map takes the same way when it is absent.
 * The other nulls stay, to be refused.
 */
final class Nulls {
  private final Readings readings;

  Nulls(Readings readings) {
    this.readings = readings;
  }

  void leaveOut(TreeNode node, List<WireType> declared) {
    if (node.kind() == ValueKind.MAP) {
      inMap(node.items(), declared);
    } else if (node.kind() == ValueKind.SEQUENCE) {
      inSequence(node.items(), readings.ofSequence(declared));
    }
  }

  private void inSequence(List<TreeNode> items, List<WireType> types) {
    for (int i = 0; i < items.size(); i++) {
      List<WireType> declared = new ArrayList<>();
      for (WireType type : types) {
        if (type.kind() != Kind.TUPLE) {
          declared.add(type.element().orElse(type));
        } else if (i < type.fields().size()) {
          declared.add(type.fields().get(i).type());
        }
      }
      leaveOut(items.get(i), declared);
    }
  }

  private void inMap(List<TreeNode> items, List<WireType> declared) {
    Map<String, TreeNode> entries = new HashMap<>();
    for (int i = 0; i < items.size(); i += 2) {
      entries.put(items.get(i).text(), items.get(i + 1));
    }
    List<WireType> types = readings.ofMap(entries, declared);
    List<TreeNode> kept = new ArrayList<>();
    for (int i = 0; i < items.size(); i += 2) {
      String key = items.get(i).text();
      TreeNode value = items.get(i + 1);
      if (value.isContainer()) {
        leaveOut(value, typesUnder(key, types));
      }
      if (value.kind() != ValueKind.NULL || !mayGo(key, types, entries)) {
        kept.addAll(items.subList(i, i + 2));
      }
    }
    items.clear();
    items.addAll(kept);
  }

  private static List<WireType> typesUnder(String key, List<WireType> types) {
    List<WireType> under = new ArrayList<>();
    for (WireType type : types) {
      WireField field = fieldOf(type, key);
      if (field != null) {
        under.add(field.type());
      } else if (type.kind() == Kind.ANY || type.element().isPresent()) {
        under.add(type.element().orElse(type));
      }
    }
    return under;
  }

  private static boolean mayGo(String key, List<WireType> types, Map<String, TreeNode> entries) {
    boolean known = false;
    for (WireType type : types) {
      WireField field = fieldOf(type, key);
      if (field == null ? !skipsUnknown(type) : !isNullIfAbsent(field, entries)) {
        return false;
      }
      known |= field != null;
    }
    return known;
  }

  private static boolean skipsUnknown(WireType type) {
    return type.kind() == Kind.STRUCT && !type.deniesUnknown() && type.element().isEmpty();
  }

  private static boolean isNullIfAbsent(WireField field, Map<String, TreeNode> entries) {
    return (!field.isDecoded() || field.isNullIfAbsent())
        && (field.optionalGroup().isEmpty() || hasAnyOf(field.optionalGroup(), entries));
  }

  /** An optional group is absent unless one of its keys is left. */
  private static boolean hasAnyOf(List<String> keys, Map<String, TreeNode> entries) {
    return keys.stream()
        .map(entries::get)
        .anyMatch(value -> value != null && value.kind() != ValueKind.NULL);
  }

  private static @Nullable WireField fieldOf(WireType type, String key) {
    for (WireField field : type.fields()) {
      if (Readings.isNamed(field, key)) {
        return field;
      }
    }
    return null;
  }
}
