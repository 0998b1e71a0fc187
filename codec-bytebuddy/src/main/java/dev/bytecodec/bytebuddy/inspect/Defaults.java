package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.engine.JavaType;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Decides what one field holds when the input does not give it. */
final class Defaults {
  /** What {@code @Default} has as its text when it is given none. */
  private static final String NO_TEXT = "\0";

  private final Inspection inspection;
  private final Class<?> owner;
  private final Property property;
  private final @Nullable Default own;
  private final Site site;

  Defaults(Inspection inspection, Class<?> owner, Property property, Site site) {
    this.inspection = inspection;
    this.owner = owner;
    this.property = property;
    this.own = property.annotation(Default.class);
    this.site = site;
  }

  static boolean isBare(Default annotation) {
    return annotation.value().equals(NO_TEXT) && annotation.method().isEmpty();
  }

  /** Returns whether the default is text, which only a type that can be bound can be read from. */
  boolean needsShape() {
    return own != null && !own.value().equals(NO_TEXT);
  }

  Absence absence(Shape shape, JavaType declared, boolean decoded, Omission omission) {
    JavaType type = inspection.asMember(declared);
    if (property.annotation(Required.class) != null) {
      if (own != null || !decoded) {
        site.refuse("it is @Required, yet " + (decoded ? "has a @Default" : "is never decoded"));
      }
      return Absence.REQUIRED;
    }
    if (own != null && !isBare(own)) {
      return explicit(own, type, shape, decoded);
    }
    boolean hasInitial = property.parameter == null;
    boolean defaulted = own != null || !decoded || owner.isAnnotationPresent(Default.class);
    boolean optional = shape instanceof Shape.OrNull || shape instanceof Shape.Maybe;
    if (!defaulted && !optional) {
      return Absence.REQUIRED;
    }
    if (hasInitial && !decoded) {
      return new Absence(true, null);
    }
    // A registry's blanket nullness does not turn the empty default of a list into null.
    Fallback empty = defaulted ? EmptyValues.of(declared) : null;
    if (empty == null) {
      empty = EmptyValues.of(type);
    }
    if (hasInitial) {
      // A null that was left out has to come back as null, whatever the initialiser says.
      return new Absence(defaulted || !(omission.ifNull() || omission.ifEmpty()), empty);
    }
    if (empty == null && (own != null || !decoded)) {
      site.refuse(
          type
              + " has no zero or empty value to hold when it is "
              + (decoded ? "absent" : "skipped")
              + "; mark it @Nullable, or give it a @Default with text or a method");
      return new Absence(false, new Fallback.Shared(null));
    }
    return new Absence(false, empty);
  }

  private Absence explicit(Default annotation, JavaType type, Shape shape, boolean decoded) {
    if (!decoded
        && property.parameter == null
        && (property.field == null || property.hasFinalField())
        && property.setters.isEmpty()) {
      site.refuse("it has a @Default, but cannot be set");
    }
    if (annotation.method().isEmpty()) {
      return new Absence(false, inspection.literal(annotation.value(), type, shape, site));
    }
    if (needsShape()) {
      site.refuse("@Default takes text or a method, not both");
    }
    for (Method method : Reflection.staticMethods(owner, annotation.method(), 0)) {
      if (Reflection.fits(method.getReturnType(), shape.javaClass())
          && method.getReturnType() != void.class) {
        Reflection.open(method, site);
        return new Absence(false, new Fallback.Computed(method));
      }
    }
    site.refuse(
        "@Default needs the method static "
            + shape.javaClass().getSimpleName()
            + " "
            + annotation.method()
            + "() in "
            + owner.getSimpleName());
    return new Absence(false, new Fallback.Shared(null));
  }
}
