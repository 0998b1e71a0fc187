package dev.bytecodec.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.List;

/** Checks that nothing holds on to objects. */
public final class Garbage {
  private static final int COLLECTIONS = 10;

  private Garbage() {}

  /** Fails if any of the objects outlives a few collections. */
  public static void assertCollected(List<? extends WeakReference<?>> references) {
    for (int i = 0; i < COLLECTIONS && alive(references) > 0; i++) {
      System.gc();
    }
    assertThat(alive(references)).as("still alive").isZero();
  }

  private static long alive(List<? extends WeakReference<?>> references) {
    return references.stream().filter(weak -> !weak.refersTo(null)).count();
  }
}
