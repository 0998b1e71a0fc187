package dev.bytecodec.bytebuddy.plan;

import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the keys that types declare, as against those that only the input has. */
public final class DeclaredKeys {
  private DeclaredKeys() {}

  /** Returns the names, aliases and tags of everything that a shape reaches. */
  public static Set<String> of(Shape root) {
    Set<String> keys = new HashSet<>();
    for (Shape shape : Shapes.reachable(List.of(root))) {
      if (shape instanceof Struct struct) {
        for (StructField field : struct.fields()) {
          keys.add(field.name());
          keys.addAll(field.aliases());
        }
      } else if (shape instanceof Union union) {
        keys.add(union.tag());
        keys.add(union.content());
        keys.addAll(tagsOf(union));
      } else if (shape instanceof Shape.Enumeration enumeration) {
        keys.addAll(enumeration.ordinals().keySet());
      }
    }
    return keys;
  }

  /** Returns the tags of a union's variants, as text. */
  public static Set<String> tagsOf(Union union) {
    Set<String> tags = new HashSet<>();
    for (Union.Variant variant : union.variants()) {
      for (Object tag : variant.tags()) {
        tags.add(tag.toString());
      }
    }
    return tags;
  }

  /**
   * Returns the keys that belong to the optional group around a union, under any variant. If the
   * input has one of them, the group is present.
   */
  public static Set<String> ofPresence(Route.Choice choice) {
    Set<String> keys = new HashSet<>();
    addKeysOfGroup(choice, choice.optionalGroup(), keys);
    return keys;
  }

  private static void addKeysOfGroup(Route route, List<Integer> address, Set<String> keys) {
    if (route instanceof Route.Choice choice) {
      for (Route branch : choice.branches()) {
        addKeysOfGroup(branch, address, keys);
      }
    } else if (route instanceof Table table) {
      TableNode group = table.root();
      for (int child : address) {
        group = group.children().get(child);
      }
      for (Map.Entry<String, Integer> key : table.keys().entrySet()) {
        if (key.getValue() >= group.firstSlot() && key.getValue() < group.endSlot()) {
          keys.add(key.getKey());
        }
      }
    }
  }
}
