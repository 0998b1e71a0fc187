package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.Violation;
import dev.bytecodec.spi.WireReader;
import org.jspecify.annotations.Nullable;

/** Runs the constraints on a value that has just been read. */
public final class Checks {
  private Checks() {}

  /**
   * Fails the value at a mark with the first violation, or with all of them where failures are
   * collected.
   */
  public static void apply(
      @Nullable Object value, WireReader in, long mark, Constraint[] constraints) {
    boolean failed = false;
    for (int i = 0; value != null && i < constraints.length; i++) {
      Exception violation = run(constraints[i], value);
      if (violation != null) {
        FailureCollector.report(ReadFaults.refused(violation, mark), in);
        failed = true;
      }
    }
    if (failed) {
      throw FailureCollector.REPORTED;
    }
  }

  /** Fails the key at a mark with the first violation. */
  @SuppressWarnings("UnusedVariable") // It is called like apply.
  public static void applyToKey(Object key, WireReader in, long mark, Constraint[] constraints) {
    for (Constraint constraint : constraints) {
      Exception violation = run(constraint, key);
      if (violation != null) {
        throw ReadFaults.refused(violation, mark);
      }
    }
  }

  private static @Nullable Exception run(Constraint constraint, Object value) {
    try {
      return constraint.check(value);
    } catch (RuntimeException e) {
      return e;
    }
  }

  /** Returns the failure for a null at a mark, in a constraint's words. */
  public static ReadFailure nullRefused(Violation violation, long mark) {
    return new ReadFailure(ReadFailure.Reason.INVALID_TYPE, mark).found("null").causedBy(violation);
  }

  /** Throws the first violation of a value that did not come from the input. */
  public static void require(@Nullable Object value, Constraint[] constraints) {
    for (int i = 0; value != null && i < constraints.length; i++) {
      Violation violation = constraints[i].check(value);
      if (violation != null) {
        throw violation;
      }
    }
  }
}
