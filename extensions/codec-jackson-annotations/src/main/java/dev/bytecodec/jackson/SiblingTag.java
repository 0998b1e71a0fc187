package dev.bytecodec.jackson;

import dev.bytecodec.spi.Declaration;
import dev.bytecodec.spi.DeclaredField;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The tag of a property under {@code EXTERNAL_PROPERTY}, where no other property writes it.
 *
 * @param value the class of the property
 * @param source what the property is written from, if it is
 */
record SiblingTag(Subject owner, Subject value, TypeInfo info, @Nullable Accessor source) {
  /** Returns the tag of a property, or null if it has none in the enclosing object. */
  static @Nullable SiblingTag of(Subject owner, Property property) {
    List<Mark> use = Use.of(property);
    if (Mark.find(use, "JsonTypeInfo") == null) {
      return null;
    }
    Subject value = owner.other(property.accessors.get(0).valueClass(), use);
    TypeInfo info = TypeInfo.of(value);
    return info != null && info.isExternal()
        ? new SiblingTag(owner, value, info, property.source())
        : null;
  }

  String key() {
    return info.property();
  }

  /** Declares the tag as a field of its own, which nothing takes. */
  void declareAlone(Declaration declaration) {
    if (source == null) {
      declaration.ignoreKey(key());
    } else {
      writeFrom(declaration.field(key(), List.of(anyText())), source);
    }
  }

  /** Has the tag written for the property that reads it. */
  void write(DeclaredField field, Accessor target) {
    if (source != null && target.valueClass() != String.class) {
      owner.refuse(
          Subject.place(target.element()) + " takes a tag, and needs a getter or to be a String");
    } else if (source != null) {
      writeFrom(field, source);
    }
  }

  private void writeFrom(DeclaredField field, Accessor from) {
    Map<Class<?>, String> tags = new HashMap<>();
    for (Subject variant : Variants.find(value, info)) {
      tags.put(variant.type, Variants.tagOf(variant, info));
    }
    Function<Object, @Nullable Object> getter = Handles.getter(owner, from.member());
    field.from(
        object -> {
          Object content = getter.apply(object);
          return content == null
              ? null
              : tags.get(
                  content instanceof Enum<?> one ? one.getDeclaringClass() : content.getClass());
        });
    field.omitIf(Objects::isNull);
  }

  /** A field has the type of a member, and every class has this one that gives a string. */
  private static Method anyText() {
    try {
      return Object.class.getMethod("toString");
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }
}
