package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.internal.message.Quoted;
import dev.bytecodec.spi.ReadFailure;

/** Takes from a reader's failure the advice that does not work where it was met. */
public final class FailureHints {
  private FailureHints() {}

  /** Returns the failure of a value that {@code @Coerce} does not reach. */
  public static ReadFailure notCoercible(ReadFailure failure) {
    return failure.hint().equals(Quoted.REMOVE_OR_COERCE) ? failure.hint(Quoted.REMOVE) : failure;
  }

  /** Returns the failure of a value that has no declaration, to be coerced or made nullable. */
  public static ReadFailure undeclared(ReadFailure failure) {
    boolean isNull =
        failure.reason() == ReadFailure.Reason.INVALID_TYPE && failure.found().equals("null");
    return isNull ? failure.hint("") : notCoercible(failure);
  }
}
