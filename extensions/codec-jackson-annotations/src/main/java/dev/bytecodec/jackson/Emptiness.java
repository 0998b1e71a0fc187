package dev.bytecodec.jackson;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.net.URI;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What Jackson takes for absent, empty and zero. Null is all three. */
final class Emptiness {
  private static final UUID NIL = new UUID(0, 0);

  private Emptiness() {}

  static boolean isAbsent(@Nullable Object value) {
    return value == null
        || (value instanceof Optional<?> reference && reference.isEmpty())
        || (value instanceof OptionalInt whole && whole.isEmpty())
        || (value instanceof OptionalLong wide && wide.isEmpty())
        || (value instanceof OptionalDouble real && real.isEmpty());
  }

  static boolean isEmpty(@Nullable Object value) {
    if (value == null) {
      return true;
    }
    if (value instanceof CharSequence text) {
      return text.isEmpty();
    }
    if (value instanceof Collection<?> collection) {
      return collection.isEmpty();
    }
    if (value instanceof Map<?, ?> map) {
      return map.isEmpty();
    }
    return isAbsent(value)
        || NIL.equals(value)
        || (value instanceof URI && value.toString().isEmpty())
        || (value.getClass().isArray() && Array.getLength(value) == 0);
  }

  /** Returns the test for a class. One with a {@code JsonValue} is empty if that value is. */
  static Predicate<@Nullable Object> of(Subject subject, Class<?> type) {
    if (type == Iterable.class) {
      return value -> value == null || !((Iterable<?>) value).iterator().hasNext();
    }
    Accessor inner =
        Subject.isJdk(type) || type.isArray() ? null : new Members(subject.other(type)).value;
    if (inner == null) {
      return Emptiness::isEmpty;
    }
    Function<Object, @Nullable Object> getter = Handles.getter(subject, inner.member());
    return value -> value == null || isEmpty(getter.apply(value));
  }

  /** Returns the test for the default of a class, where no instance says what it is. */
  static Predicate<@Nullable Object> orZero(Subject subject, Class<?> type) {
    Class<?> primitive = MethodType.methodType(type).unwrap().returnType();
    if (primitive.isPrimitive()) {
      Object zero = Array.get(Array.newInstance(primitive, 1), 0);
      return value -> value == null || zero.equals(value);
    }
    if (type == Date.class) {
      return value -> value == null || Dates.isEpoch((Date) value);
    }
    boolean canBeEmpty =
        type == String.class
            || type == UUID.class
            || Subject.isContainer(type)
            || type.getName().startsWith("java.util.Optional");
    return canBeEmpty ? of(subject, type) : Objects::isNull;
  }
}
