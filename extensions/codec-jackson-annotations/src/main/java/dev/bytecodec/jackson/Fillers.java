package dev.bytecodec.jackson;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Setters that add to the collection or map that an object has, rather than replace it. */
final class Fillers {
  private Fillers() {}

  /** Adds to what a getter gives. */
  static BiConsumer<Object, @Nullable Object> throughGetter(Subject subject, Member getter) {
    Function<Object, @Nullable Object> existing = Handles.getter(subject, getter);
    return (object, value) -> {
      if (value != null) {
        addAll(
            Objects.requireNonNull(existing.apply(object), "its getter gives nothing to add to"),
            value);
      }
    };
  }

  /** Hands each entry of a map to a method of two parameters, or puts it in a field's map. */
  static BiConsumer<Object, @Nullable Object> anySetter(Subject subject, Member member) {
    if (member instanceof Method method) {
      Handles.open(subject, method);
      return (object, entries) ->
          ((Map<?, ?>) Objects.requireNonNull(entries))
              .forEach((key, value) -> Handles.invoke(method, object, key, value));
    }
    Function<Object, @Nullable Object> getter = Handles.getter(subject, member);
    BiConsumer<Object, @Nullable Object> setter = Handles.setter(subject, (Field) member);
    return (object, entries) -> {
      if (entries instanceof Map<?, ?> map && !map.isEmpty()) {
        Object existing = getter.apply(object);
        if (existing == null) {
          setter.accept(object, map);
        } else {
          addAll(existing, map);
        }
      }
    };
  }

  @SuppressWarnings("unchecked") // The value was decoded as the type of the target.
  private static void addAll(Object target, Object value) {
    if (target instanceof Map) {
      ((Map<Object, Object>) target).putAll((Map<?, ?>) value);
    } else {
      ((Collection<Object>) target).addAll((Collection<?>) value);
    }
  }
}
