package dev.bytecodec.validation;

import dev.bytecodec.value.Patch;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The type that a constraint stands on.
 *
 * @param declared the class as it is declared
 * @param judged the class of what rules see: boxed, and taken out of an optional of a primitive
 */
record Subject(Class<?> declared, Class<?> judged) {
  private static final Map<Class<?>, Class<?>> CONTENTS =
      Map.of(
          OptionalInt.class,
          Integer.class,
          OptionalLong.class,
          Long.class,
          OptionalDouble.class,
          Double.class);

  static Subject of(Class<?> declared) {
    return new Subject(
        declared,
        CONTENTS.getOrDefault(declared, MethodType.methodType(declared).wrap().returnType()));
  }

  /** Returns what rules see of a value, which is null for an empty optional of a primitive. */
  @Nullable Object unwrap(Object value) {
    if (!CONTENTS.containsKey(declared)) {
      return value;
    }
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    }
    if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    return value instanceof OptionalDouble optional && optional.isPresent()
        ? optional.getAsDouble()
        : null;
  }

  boolean is(Class<?>... families) {
    return Arrays.stream(families).anyMatch(family -> family.isAssignableFrom(judged));
  }

  boolean isText() {
    return is(CharSequence.class);
  }

  /** Returns whether this is an optional or patch, whose content has constraints of its own. */
  boolean isContainerOfOne() {
    return is(Optional.class, Patch.class);
  }

  /** Returns this subject, or refuses it if it is no number. */
  Subject number() {
    require(isNumber(), "numbers");
    return this;
  }

  /** Returns this subject, or refuses it if it is neither a number nor text. */
  Subject numberOrText() {
    require(isNumber() || isText(), "numbers and text");
    return this;
  }

  private boolean isNumber() {
    return is(
        Byte.class,
        Short.class,
        Integer.class,
        Long.class,
        Float.class,
        Double.class,
        BigInteger.class,
        BigDecimal.class);
  }

  /** Refuses this subject unless a constraint applies to it. */
  void require(boolean applies, String supported) {
    if (!applies) {
      throw new IllegalArgumentException(
          "it applies to "
              + supported
              + ", not to "
              + declared.getSimpleName()
              + (isContainerOfOne() || is(Iterable.class, Map.class)
                  ? "; for the content, put it on the type argument"
                  : ""));
    }
  }
}
