package dev.bytecodec.bytebuddy.plan;

import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one value is read and written: through a table, by a choice of variant, or as another shape.
 */
public sealed interface Route permits Table, Route.Choice, Route.Delegate {
  /**
   * The value is read and written as another shape: an untagged variant, or one whose tag stands
   * apart.
   */
  record Delegate(Shape shape) implements Route {}

  /**
   * The route depends on the variant of a union.
   *
   * @param path the fields that lead from the whole value to the union's
   * @param flattened whether the union shares its object with other fields
   * @param branches the route for each variant
   * @param optionalGroup the child indexes that lead to the nearest optional group at or above the
   *     union
   * @param absent the route if there is such a group, and none of its keys is there
   * @param broken for a flattened union whose tag is missing or wrong: a route that fails, after
   *     reading the rest
   */
  record Choice(
      Union union,
      List<StructField> path,
      boolean flattened,
      List<Route> branches,
      List<Integer> optionalGroup,
      @Nullable Route absent,
      @Nullable Route broken)
      implements Route {}
}
