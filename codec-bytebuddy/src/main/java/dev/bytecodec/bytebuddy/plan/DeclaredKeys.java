package dev.bytecodec.bytebuddy.plan;

import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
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
        for (Union.Variant variant : union.variants()) {
          for (Object tag : variant.tags()) {
            keys.add(tag.toString());
          }
        }
      } else if (shape instanceof Shape.Enumeration enumeration) {
        keys.addAll(enumeration.ordinals().keySet());
      }
    }
    return keys;
  }

  /**
   * Returns the keys of a flattened union's own variants, apart from those of the fields around it.
   */
  public static Set<String> ofVariants(Route.Choice choice) {
    Set<String> keys = new HashSet<>();
    for (Route branch : choice.branches()) {
      add(branch, keys);
    }
    Set<String> around = new HashSet<>();
    add(Objects.requireNonNull(choice.absent()), around);
    keys.removeAll(around);
    return keys;
  }

  private static void add(Route route, Set<String> keys) {
    if (route instanceof Table table) {
      keys.addAll(table.keys().keySet());
    } else if (route instanceof Route.Choice choice) {
      for (Route branch : choice.branches()) {
        add(branch, keys);
      }
    }
  }
}
