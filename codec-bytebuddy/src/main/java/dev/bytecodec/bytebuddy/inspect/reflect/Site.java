package dev.bytecodec.bytebuddy.inspect.reflect;

import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in the types under inspection, with the chain of fields that led to it, where faults are
 * noted.
 */
public final class Site {
  private final List<String> faults;
  private final @Nullable Site parent;
  private final @Nullable Class<?> owner;
  private final String label;

  private Site(List<String> faults, @Nullable Site parent, @Nullable Class<?> owner, String label) {
    this.faults = faults;
    this.parent = parent;
    this.owner = owner;
    this.label = label;
  }

  /** Returns the place of the type that was asked for. All faults below it go into the list. */
  public static Site root(List<String> faults) {
    return new Site(faults, null, null, "");
  }

  /** Returns a place for asking a question whose faults are reported elsewhere. */
  public static Site unreported() {
    return root(new ArrayList<>());
  }

  /** Returns the place of a field, constant or variant of a type that stands here. */
  public Site member(Class<?> type, String name) {
    return new Site(faults, this, type, type.getSimpleName() + "." + name);
  }

  /** Returns the type whose member this is, unless this is the root. */
  @Nullable Class<?> owner() {
    return owner;
  }

  /** Notes that something here is wrong. */
  public void refuse(String reason) {
    Deque<String> chain = new ArrayDeque<>();
    for (Site site = this; site.parent != null; site = site.parent) {
      chain.addFirst(site.label);
    }
    faults.add(chain.isEmpty() ? reason : String.join(" -> ", chain) + ": " + reason);
  }

  /** Notes that a type here cannot be bound, and returns its stand-in. */
  public Shape unbindable(JavaType type, String reason) {
    refuse(reason);
    return new Shape.Unbindable(type.rawType());
  }
}
