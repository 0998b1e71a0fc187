package dev.bytecodec.spi;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A rule that decoded values must keep, made from an annotation by a {@link ConstraintFactory}. It
 * is thread-safe.
 */
public interface Constraint {
  /**
   * Returns what is wrong with a value, which is never null and is boxed if primitive, or null if
   * nothing is.
   */
  @Nullable Violation check(Object value);

  /**
   * Returns what is wrong with null, or null if nothing is. A violation here makes the value
   * required and not null, whatever else would allow that, and words the problem.
   */
  default @Nullable Violation checkNull() {
    return null;
  }

  /**
   * Returns the JSON Schema keywords that say the same, as plain Java values, such as {@code
   * minimum} with a number. It is empty for a rule that a schema cannot state.
   */
  default Map<String, Object> schemaKeywords() {
    return Map.of();
  }
}
