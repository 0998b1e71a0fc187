package dev.bytecodec.bytebuddy.inspect.annotated;

import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Containers;
import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.internal.engine.JavaType;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@link OmitIf}, and checks that its conditions can hold. */
final class OmitConditions {
  private OmitConditions() {}

  static Omission of(
      Annotations annotations, Property property, Class<?> owner, JavaType type, Site site) {
    Class<?> raw = type.rawType();
    boolean patch = OptionalKind.of(raw) == OptionalKind.PATCH;
    OmitIf omitIf = property.own().omitIf();
    if (omitIf == null) {
      // A required patch is never absent when it is read, so it may not be when it is written.
      return patch && property.own().required() == null
          ? new Omission(true, false, false, false, null)
          : Omission.NEVER;
    }
    List<OmitIf.When> conditions = List.of(omitIf.value());
    if (conditions.isEmpty() && omitIf.method().isEmpty()) {
      site.refuse("@OmitIf names no condition and no method");
    }
    Omission omission =
        new Omission(
            patch,
            conditions.contains(OmitIf.When.NULL),
            conditions.contains(OmitIf.When.EMPTY),
            conditions.contains(OmitIf.When.DEFAULT),
            omitIf.method().isEmpty()
                ? null
                : predicate(annotations, owner, omitIf.method(), type, site));
    boolean canBeNull = type.isNullable() || OptionalKind.of(raw) != null;
    if (omission.ifNull() && !canBeNull) {
      site.refuse("@OmitIf(NULL) never holds, since it is not nullable; mark it @Nullable");
    }
    if (omission.ifEmpty()
        && !canBeNull
        && !CharSequence.class.isAssignableFrom(raw)
        && !raw.isArray()
        && !Containers.isContainer(raw)) {
      site.refuse("@OmitIf(EMPTY) never holds for " + raw.getSimpleName());
    }
    if (patch && (omission.ifNull() || omission.ifEmpty())) {
      site.refuse("@OmitIf would turn a null patch into an absent one");
    }
    return omission;
  }

  private static @Nullable Method predicate(
      Annotations annotations, Class<?> owner, String name, JavaType type, Site site) {
    for (Method method : annotations.staticMethods(owner, name, 1)) {
      if (method.getReturnType() == boolean.class && Reflection.takes(method, type)) {
        Reflection.open(method, site);
        return method;
      }
    }
    site.refuse(
        "@OmitIf needs the method static boolean "
            + name
            + "("
            + type.bare()
            + ") in "
            + owner.getSimpleName());
    return null;
  }
}
