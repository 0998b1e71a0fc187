package dev.bytecodec.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares decoded values, so that the types of a test need no {@code equals}. */
public final class Values {
  private Values() {}

  /** Checks that two values are equal, or else of the same class with the same content. */
  public static void assertSame(
      @Nullable Object actual, @Nullable Object expected, String description) {
    if (Objects.deepEquals(actual, expected)) {
      return;
    }
    assertThat(actual)
        .as(description)
        .usingRecursiveComparison()
        // Left to itself, the comparison lets floats differ a little.
        .withComparatorForType(Double::compare, Double.class)
        .withComparatorForType(Float::compare, Float.class)
        .isEqualTo(expected);
    if (expected != null && !expected.getClass().getModule().isNamed()) {
      assertThat(actual).as(description).hasSameClassAs(expected);
    }
  }
}
