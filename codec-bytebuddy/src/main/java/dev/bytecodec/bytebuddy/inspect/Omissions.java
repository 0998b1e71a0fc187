package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.Shape;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@link OmitIf}, and checks that it can hold and that its output can be read back. */
final class Omissions {
  private Omissions() {}

  static Omission of(Property property, Class<?> owner, Shape shape, Site site) {
    OmitIf omitIf = property.annotation(OmitIf.class);
    if (omitIf == null) {
      return Omission.NEVER;
    }
    List<OmitIf.When> conditions = List.of(omitIf.value());
    if (conditions.isEmpty() && omitIf.method().isEmpty()) {
      site.refuse("@OmitIf names no condition and no method");
    }
    Omission omission =
        new Omission(
            conditions.contains(OmitIf.When.NULL),
            conditions.contains(OmitIf.When.EMPTY),
            conditions.contains(OmitIf.When.DEFAULT),
            omitIf.method().isEmpty() ? null : predicate(owner, omitIf.method(), shape, site));
    boolean canBeNull = shape instanceof Shape.OrNull || shape instanceof Shape.Maybe;
    if (omission.ifNull() && !canBeNull) {
      site.refuse("@OmitIf(NULL) never holds, since it is not nullable; mark it @Nullable");
    }
    if (omission.ifEmpty() && !canBeNull && !canBeEmpty(shape)) {
      site.refuse("@OmitIf(EMPTY) never holds for " + shape.javaClass().getSimpleName());
    }
    return omission;
  }

  private static boolean canBeEmpty(Shape shape) {
    return shape.javaClass() == String.class
        || shape.javaClass().isArray()
        || shape instanceof Shape.Sequence
        || shape instanceof Shape.Dictionary
        || shape instanceof Shape.Unbindable;
  }

  private static @Nullable Method predicate(Class<?> owner, String name, Shape shape, Site site) {
    for (Method method : Reflection.staticMethods(owner, name, 1)) {
      if (method.getReturnType() == boolean.class
          && Reflection.fits(shape.javaClass(), method.getParameterTypes()[0])) {
        Reflection.open(method, site);
        return method;
      }
    }
    site.refuse(
        "@OmitIf needs the method static boolean "
            + name
            + "("
            + shape.javaClass().getSimpleName()
            + ") in "
            + owner.getSimpleName());
    return null;
  }

  static void checkReadable(
      Omission omission, Absence absence, @Nullable Executable creator, Site site) {
    if (omission.isPossible() && absence.isRequired()) {
      site.refuse(
          "@OmitIf would leave out a required field, and the output could not be decoded;"
              + " give it a @Default or make it nullable, and drop any @Required");
    }
    if (omission.ifDefault()
        && absence.keepsInitial()
        && creator != null
        && creator.getParameterCount() > 0) {
      site.refuse(
          "@OmitIf(DEFAULT) cannot learn its initial value, since the @Creator has parameters;"
              + " give it a @Default with text or a method");
    }
  }
}
