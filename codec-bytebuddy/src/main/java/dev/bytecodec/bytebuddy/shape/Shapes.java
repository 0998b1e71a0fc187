package dev.bytecodec.bytebuddy.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Questions about shapes that more than one stage asks. */
public final class Shapes {
  private Shapes() {}

  /** Returns the shape without its allowance for null. */
  public static Shape present(Shape shape) {
    return shape instanceof Shape.OrNull orNull ? orNull.present() : shape;
  }

  /** Returns whether nothing that the shape reaches was refused. */
  public static boolean isSound(Shape root) {
    Set<Shape> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Shape> pending = new ArrayList<>(List.of(root));
    while (!pending.isEmpty()) {
      Shape shape = pending.remove(pending.size() - 1);
      if (shape instanceof Shape.Unbindable || (shape instanceof Struct s && !s.isDefined())) {
        return false;
      }
      if (seen.add(shape)) {
        pending.addAll(shape.parts());
      }
    }
    return true;
  }
}
