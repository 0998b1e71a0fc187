package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** Builds the failures for what a collection or map cannot hold. */
public final class ContainerFaults {
  private ContainerFaults() {}

  /** Returns the failure for the element at a mark, which its collection refused. */
  public static ReadFailure elementRefused(
      Exception cause, Object collection, @Nullable Object element, long mark) {
    return element == null && cause instanceof NullPointerException
        ? nullRefused(cause, collection, mark).hint("to keep nulls, declare a List or a Set")
        : ReadFaults.refused(cause, mark);
  }

  /** Returns the failure for an entry, whose key is at the mark, that its map refused. */
  public static ReadFailure entryRefused(
      Exception cause, Object map, @Nullable Object value, WireReader in, long keyMark) {
    ReadFailure atKey = ReadFaults.atKey(ReadFailure.Reason.INVALID_VALUE, in, keyMark);
    // The JDK's maps refuse null without a message, so one with a message is from the key's code.
    boolean ofMap = cause.getMessage() == null || map.getClass().getClassLoader() != null;
    return value == null && cause instanceof NullPointerException && ofMap
        ? nullRefused(cause, map, in.mark()).hint("to keep nulls, declare a Map")
        : atKey.summary("bad key").causedBy(cause);
  }

  /**
   * Returns the failure for a null. The cause is kept only for a user's class, whose message may
   * explain more.
   */
  private static ReadFailure nullRefused(Exception cause, Object container, long mark) {
    Class<?> type = container instanceof EnumSet<?> ? EnumSet.class : container.getClass();
    ReadFailure failure =
        new ReadFailure(ReadFailure.Reason.INVALID_VALUE, mark)
            .summary("the " + type.getSimpleName() + " cannot hold null");
    return type.getClassLoader() == null || cause.getMessage() == null
        ? failure
        : failure.causedBy(cause);
  }
}
