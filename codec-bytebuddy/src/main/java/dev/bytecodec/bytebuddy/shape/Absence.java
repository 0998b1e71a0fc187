package dev.bytecodec.bytebuddy.shape;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * What a field holds when the input does not give it.
 *
 * @param keepsInitial whether the value that the class itself set stays, unless it is a forbidden
 *     null
 * @param fallback the value otherwise; without one, the field is missing
 * @param mapping the static method that either value then goes through, if any
 * @param message the user's own message for the missing field, or the empty string
 */
public record Absence(
    boolean keepsInitial, @Nullable Fallback fallback, @Nullable Method mapping, String message) {
  /** The field must be in the input. */
  public static final Absence REQUIRED = new Absence(false, null);

  /** The field is null. */
  public static final Absence NULL = new Absence(false, new Fallback.Shared(null));

  /** Makes one without a mapping or a message. */
  public Absence(boolean keepsInitial, @Nullable Fallback fallback) {
    this(keepsInitial, fallback, null, "");
  }

  /** Returns whether the field must be in the input. */
  public boolean isRequired() {
    return !keepsInitial && fallback == null;
  }

  /** Returns whether the fallback is null itself. */
  public boolean fallsBackToNull() {
    return fallback instanceof Fallback.Shared shared && shared.value() == null;
  }
}
