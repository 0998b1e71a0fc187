package dev.bytecodec.bytebuddy.shape;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * When a field is left out of the output: if any of these holds.
 *
 * @param ifAbsent it is an absent patch
 * @param ifNull it would be written as null
 * @param ifEmpty it is empty, or an allowed null
 * @param ifDefault it equals what its absence gives
 * @param predicate a static method returns true for it
 */
public record Omission(
    boolean ifAbsent,
    boolean ifNull,
    boolean ifEmpty,
    boolean ifDefault,
    @Nullable Method predicate) {
  /** The field is always written. */
  public static final Omission NEVER = new Omission(false, false, false, false, null);

  /** Returns whether the field is ever left out. */
  public boolean isPossible() {
    return ifAbsent || ifNull || ifEmpty || ifDefault || predicate != null;
  }
}
