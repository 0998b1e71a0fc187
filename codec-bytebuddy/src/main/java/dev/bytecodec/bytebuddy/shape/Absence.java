package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.Violation;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a field holds when the input does not give it.
 *
 * @param keepsInitial whether the value that the class itself set stays, unless it is a forbidden
 *     null
 * @param fallback the value otherwise; without one, the field is missing
 * @param mapping the static method that either value then goes through, if any
 * @param constraints the rules that it must then keep
 * @param complaint the user's own words for the missing field, if any
 */
public record Absence(
    boolean keepsInitial,
    @Nullable Fallback fallback,
    @Nullable Method mapping,
    List<Constraint> constraints,
    @Nullable Violation complaint) {
  /** The field must be in the input. */
  public static final Absence REQUIRED = new Absence(false, null);

  /** Makes one without a mapping, constraints or a complaint. */
  public Absence(boolean keepsInitial, @Nullable Fallback fallback) {
    this(keepsInitial, fallback, null, List.of(), null);
  }

  /** Returns the absence of a required field, with the user's own words for it, if any. */
  public static Absence required(@Nullable Violation complaint) {
    return new Absence(false, null, null, List.of(), complaint);
  }

  /** Returns the absence of a field that is then null. */
  public static Absence givingNull() {
    return new Absence(false, new Fallback.Shared(null));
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
