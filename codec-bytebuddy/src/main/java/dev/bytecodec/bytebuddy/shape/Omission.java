package dev.bytecodec.bytebuddy.shape;

import java.lang.reflect.Method;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * When a field is left out of the output: if any of these holds.
 *
 * @param ifAbsent it is an absent patch
 * @param ifNull it would be written as null
 * @param ifEmpty it is empty, or an allowed null
 * @param ifDefault it equals what its absence gives
 * @param predicate a static method returns true for it
 * @param rule a dialect's test holds for it. Unlike the predicate it is also asked about null, and
 *     if there is one the other conditions do not count
 */
public record Omission(
    boolean ifAbsent,
    boolean ifNull,
    boolean ifEmpty,
    boolean ifDefault,
    @Nullable Method predicate,
    @Nullable Predicate<@Nullable Object> rule) {
  /** The field is always written. */
  public static final Omission NEVER = new Omission(false, false, false, false, null);

  /** Makes one without a rule. */
  public Omission(
      boolean ifAbsent,
      boolean ifNull,
      boolean ifEmpty,
      boolean ifDefault,
      @Nullable Method predicate) {
    this(ifAbsent, ifNull, ifEmpty, ifDefault, predicate, null);
  }

  /** Returns whether the field is ever left out. */
  public boolean isPossible() {
    return ifAbsent || ifNull || ifEmpty || ifDefault || predicate != null || rule != null;
  }
}
