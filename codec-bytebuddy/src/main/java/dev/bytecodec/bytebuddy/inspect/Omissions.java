package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@link OmitIf}, and checks that it can hold and that its output can be read back. */
final class Omissions {
  private Omissions() {}

  static Omission of(
      Inspection inspection, Property property, Class<?> owner, JavaType type, Site site) {
    Class<?> raw = type.rawType();
    boolean patch = OptionalKind.of(raw) == OptionalKind.PATCH;
    OmitIf omitIf = property.marks().omitIf();
    if (omitIf == null) {
      // A required patch is never absent when it is read, so it may not be when it is written.
      return patch && property.marks().required() == null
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
                : predicate(inspection, owner, omitIf.method(), type, site));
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
      Inspection inspection, Class<?> owner, String name, JavaType type, Site site) {
    for (Method method : inspection.staticMethods(owner, name, 1)) {
      if (method.getReturnType() == boolean.class
          && Reflection.fits(type, Types.of(method.getGenericParameterTypes()[0]))) {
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

  static void checkReadable(
      Omission omission, Absence absence, @Nullable Executable creator, Site site) {
    if (absence.isRequired()) {
      site.refuse(
          "@OmitIf would leave out a required field, and the output could not be decoded;"
              + " give it a @Default or make it nullable, and drop any @Required");
    }
    boolean compares = omission.ifDefault() || omission.ifNull() || omission.ifEmpty();
    if (compares && absence.keepsInitial() && creator != null && creator.getParameterCount() > 0) {
      site.refuse(
          "@OmitIf cannot learn its initial value, since the @Creator has parameters; give it a @Default with text or a method");
    }
  }
}
