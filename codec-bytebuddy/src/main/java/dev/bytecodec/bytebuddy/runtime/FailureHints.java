package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.internal.message.Quoted;
import dev.bytecodec.spi.ReadFailure;

/**
 * Removes advice from a reader's failure where the user could not follow it, such as adding
 * {@code @Coerce} to a value that no annotation reaches.
 */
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
