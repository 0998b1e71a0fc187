package dev.bytecodec.bytebuddy.plan;

import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.Union;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Works out the route of a struct or union. It lays the type out from the start for each
 * combination of variants: a layout that meets a union it has no decision for stops, and becomes a
 * choice with one more decision in each branch.
 */
public final class Planner {
  /**
   * Unions that are flattened side by side multiply, and code is generated for each combination.
   */
  private static final int MAX_TABLES = 1024;

  private final Named named;
  private final boolean checks;
  private final Set<String> faults = new LinkedHashSet<>();
  private int tables;

  private Planner(Named named, boolean checks) {
    this.checks = checks;
    this.named = named;
  }

  /** Returns whether the body of a type is a struct or a union. No other has a route. */
  public static boolean hasRoute(Named named) {
    Shape body = named.body().unchecked();
    return body instanceof Struct || body instanceof Union;
  }

  /** Returns the route of a sound type that has one. */
  public static Route plan(Named named) {
    return new Planner(named, false).route(List.of());
  }

  /** Returns the reasons why a type has no route. */
  public static Set<String> faults(Named named) {
    Planner planner = new Planner(named, true);
    planner.route(List.of());
    return planner.faults;
  }

  private Route route(List<Integer> decisions) {
    Layout layout = new Layout(named, decisions, faults);
    Layout.Undecided open = layout.undecided();
    if (open == null) {
      tables++;
      Route route = layout.route();
      if (checks && route instanceof Table table) {
        KeyClashes.check(table, named, faults);
      }
      return route;
    }
    List<Route> branches = new ArrayList<>();
    for (int variant = 0; variant < open.union().variants().size(); variant++) {
      if (open.flattened() && tables > MAX_TABLES) {
        faults.add(
            named.type()
                + " flattens sealed types with more than "
                + MAX_TABLES
                + " combinations of variants");
        break;
      }
      branches.add(route(with(decisions, variant)));
    }
    boolean tagged = open.union().style() != Union.Style.UNTAGGED;
    return new Route.Choice(
        open.union(),
        open.path(),
        open.flattened(),
        branches,
        open.optionalGroup() == null ? List.of() : open.optionalGroup(),
        open.optionalGroup() == null ? null : route(with(decisions, Layout.ABSENT)),
        open.flattened() && tagged ? route(with(decisions, Layout.BROKEN)) : null);
  }

  private static List<Integer> with(List<Integer> decisions, int next) {
    List<Integer> longer = new ArrayList<>(decisions);
    longer.add(next);
    return longer;
  }
}
