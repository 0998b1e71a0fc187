package dev.bytecodec.jackson;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a property that has the name of the tag, with the tag of its class as its value. */
final class TagProperty {
  private TagProperty() {}

  /**
   * Returns the getter. It refuses an object whose property says something else than the tag, since
   * the key can hold only one of them.
   *
   * @param typed the member that has the property's type
   * @param source what Jackson would write the property from, if it would
   */
  static Function<Object, @Nullable Object> getter(
      Subject subject, String tag, Accessor typed, @Nullable Accessor source) {
    Object value = valueOf(subject, tag, typed);
    if (source == null) {
      return object -> value;
    }
    Function<Object, @Nullable Object> own = Handles.getter(subject, source.member());
    String name = subject.type.getSimpleName();
    return object -> {
      Object stated = own.apply(object);
      if (stated != null && !stated.equals(value)) {
        throw new IllegalStateException(
            "it is " + stated + ", but the tag of " + name + " is " + tag);
      }
      return value;
    };
  }

  private static Object valueOf(Subject subject, String tag, Accessor typed) {
    Class<?> type = typed.valueClass();
    if (type.isEnum()) {
      Subject constants = subject.other(type);
      for (Map.Entry<Enum<?>, Object> each :
          Enums.wireValues(constants, new Members(constants)).entrySet()) {
        if (each.getValue().equals(tag)) {
          return each.getKey();
        }
      }
    }
    Object scalar = Formats.scalar(type, tag);
    if (scalar != null) {
      return scalar;
    }
    if (type != String.class) {
      subject.refuse(
          "@JsonTypeInfo",
          subject.type,
          "has the key of "
              + Subject.place(typed.element())
              + ", which cannot hold the tag \""
              + tag
              + "\"");
    }
    return tag;
  }
}
