package dev.bytecodec.bytebuddy.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about shapes that more than one stage asks. */
public final class Shapes {
  private Shapes() {}

  /**
   * Returns what stands on the wire for a value that is not null: the shape inside all wrappers and
   * names.
   */
  public static Shape core(Shape shape) {
    List<Shape> layers = layers(shape);
    return layers.get(layers.size() - 1);
  }

  /** Returns a shape, and then each one inside its wrappers and names, down to its core. */
  static List<Shape> layers(Shape shape) {
    Set<Shape> seen = newSet();
    List<Shape> layers = new ArrayList<>(List.of(shape));
    Shape layer = shape;
    while ((layer instanceof Shape.Wrapper || layer instanceof Named) && seen.add(layer)) {
      layer = layer.parts().get(0);
      layers.add(layer);
    }
    return layers;
  }

  /** Returns the union that is the body of a named shape, if its tag stands apart, or null. */
  public static @Nullable Union withTagApart(Shape shape) {
    return shape instanceof Named named
            && named.body().unchecked() instanceof Union union
            && union.style().isApart()
        ? union
        : null;
  }

  /** Returns every shape that the given ones hold, however deep, and themselves. */
  public static Set<Shape> reachable(List<Shape> roots) {
    Set<Shape> seen = newSet();
    List<Shape> pending = new ArrayList<>(roots);
    while (!pending.isEmpty()) {
      Shape shape = pending.remove(pending.size() - 1);
      if (seen.add(shape)) {
        pending.addAll(shape.parts());
      }
    }
    return seen;
  }

  /** Returns whether the shape can be generated: no type that it reaches was refused. */
  public static boolean isSound(Shape root) {
    for (Shape shape : reachable(List.of(root))) {
      if (shape instanceof Shape.Unbindable) {
        return false;
      }
    }
    return true;
  }

  /** Returns an empty set that tells shapes apart by identity. */
  public static Set<Shape> newSet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** Returns whether a type can be reached again from inside itself. */
  public static boolean isRecursive(Named named) {
    return reachable(named.parts()).contains(named);
  }
}
