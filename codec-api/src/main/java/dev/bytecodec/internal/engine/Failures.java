package dev.bytecodec.internal.engine;

import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.ReadFailure;

/** Compares failures. */
public final class Failures {
  private Failures() {}

  /** Returns whether two failures say the same of the same place. */
  public static boolean areSame(ReadFailure one, ReadFailure other) {
    return one.reason() == other.reason()
        && (one.isFatal() || (int) one.mark() == (int) other.mark())
        && stepBelowMark(one).equals(stepBelowMark(other))
        && one.getMessage().equals(other.getMessage());
  }

  private static String stepBelowMark(ReadFailure failure) {
    return failure.path(DocumentPath.ROOT).toPointer();
  }
}
