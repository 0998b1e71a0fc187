package dev.bytecodec.bytebuddy.shape;

import org.jspecify.annotations.Nullable;

/**
 * What a field holds when the input does not give it.
 *
 * @param keepsInitial whether the value that the class itself set stays, unless it is a forbidden
 *     null
 * @param fallback the value otherwise; without one, the field is missing
 */
public record Absence(boolean keepsInitial, @Nullable Fallback fallback) {
  /** The field must be in the input. */
  public static final Absence REQUIRED = new Absence(false, null);

  /** Returns whether the field must be in the input. */
  public boolean isRequired() {
    return !keepsInitial && fallback == null;
  }
}
