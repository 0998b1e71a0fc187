package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.WriteFailure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds one step to the path of whatever went wrong below it while encoding. */
public final class WriteFaults {
  private WriteFaults() {}

  /** Returns the failure, as lying in an element. */
  public static WriteFailure inElement(Exception cause, int index) {
    return WriteFailure.of(cause).underIndex(index);
  }

  /** Returns the failure, as lying in a field. */
  public static WriteFailure inField(Exception cause, List<String> names, int index) {
    return WriteFailure.of(cause).underKey(names.get(index));
  }

  /** Returns the failure, as lying under a key, unless there is none. */
  public static WriteFailure inEntry(Exception cause, @Nullable Object key) {
    return key == null ? WriteFailure.of(cause) : WriteFailure.of(cause).underKey(key.toString());
  }

  /** Returns the failure, as lying under a constant, whose wire name is in the list. */
  public static WriteFailure inConstantEntry(
      Exception cause, @Nullable Object key, List<String> names) {
    return inEntry(cause, key instanceof Enum<?> constant ? names.get(ordinal(constant)) : key);
  }

  @SuppressWarnings("EnumOrdinal") // The names were listed by ordinal from the same class.
  private static int ordinal(Enum<?> constant) {
    return constant.ordinal();
  }

  /** Returns the failure for a null key. */
  public static WriteFailure nullKey() {
    return new WriteFailure("a map's key is null");
  }
}
