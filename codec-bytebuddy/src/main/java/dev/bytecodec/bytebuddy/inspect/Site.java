package dev.bytecodec.bytebuddy.inspect;

import java.util.ArrayDeque;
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
  private final String label;

  private Site(List<String> faults, @Nullable Site parent, String label) {
    this.faults = faults;
    this.parent = parent;
    this.label = label;
  }

  /** Returns the place of the type that was asked for. All faults below it go into the list. */
  static Site root(List<String> faults) {
    return new Site(faults, null, "");
  }

  /** Returns the place of a field or constant of a type that stands here. */
  Site member(Object owner, String name) {
    return new Site(faults, this, owner + "." + name);
  }

  /** Notes that something here is wrong. */
  public void refuse(String reason) {
    Deque<String> chain = new ArrayDeque<>();
    for (Site site = this; site.parent != null; site = site.parent) {
      chain.addFirst(site.label);
    }
    faults.add(chain.isEmpty() ? reason : String.join(" -> ", chain) + ": " + reason);
  }

  /** Returns how many faults were noted so far, here or anywhere. */
  int faultCount() {
    return faults.size();
  }
}
