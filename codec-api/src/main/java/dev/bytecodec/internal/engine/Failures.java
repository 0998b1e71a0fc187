package dev.bytecodec.internal.engine;

import dev.bytecodec.internal.message.FailureAccess;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.ReadFailure;
import java.lang.reflect.Constructor;

/** What the library does with failures and their paths, and formats have no need of. */
public final class Failures {
  /** The methods that {@code spi} does not export. */
  public static final FailureAccess<ReadFailure, DocumentPath> ACCESS = bridge();

  private Failures() {}

  @SuppressWarnings("unchecked") // The bridge implements the interface for these two types.
  private static FailureAccess<ReadFailure, DocumentPath> bridge() {
    try {
      Constructor<?> constructor =
          Class.forName(ReadFailure.class.getPackageName() + ".FailureBridge")
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return (FailureAccess<ReadFailure, DocumentPath>) constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a class of codec-api has been removed or renamed", e);
    }
  }

  /** Returns whether two failures say the same of the same place. */
  public static boolean areSame(ReadFailure one, ReadFailure other) {
    return one.reason() == other.reason()
        && (one.isFatal() || (int) one.mark() == (int) other.mark())
        && stepBelowMark(one).equals(stepBelowMark(other))
        && one.getMessage().equals(other.getMessage());
  }

  private static String stepBelowMark(ReadFailure failure) {
    return ACCESS.path(failure, DocumentPath.ROOT).toPointer();
  }
}
