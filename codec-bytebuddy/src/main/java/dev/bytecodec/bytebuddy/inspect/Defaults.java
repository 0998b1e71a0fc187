package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.AfterDecode;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.LiteralDefault;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.Violation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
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
    this.own = property.marks().byDefault();
    this.site = site;
  }

  static boolean isBare(Default annotation) {
    return annotation.value().equals(NO_TEXT) && annotation.method().isEmpty();
  }

  /** Returns the method of a property's {@link AfterDecode}, if it has one. */
  static @Nullable Method mapping(
      Inspection inspection, Property property, Class<?> owner, JavaType type, Site site) {
    AfterDecode after = property.marks().afterDecode();
    if (after == null) {
      return null;
    }
    for (Method method : inspection.staticMethods(owner, after.value(), 1)) {
      if (Reflection.fits(type, Types.of(method.getGenericParameterTypes()[0]))
          && Reflection.returns(method, type)) {
        Reflection.open(method, site);
        return method;
      }
    }
    site.refuse(
        "@AfterDecode needs the method static "
            + type.bare()
            + " "
            + after.value()
            + "("
            + type.bare()
            + ") in "
            + owner.getSimpleName());
    return null;
  }

  /** Returns whether the default is text, which only a type that can be bound can be read from. */
  boolean needsShape() {
    return own != null && !own.value().equals(NO_TEXT);
  }

  Absence absence(
      Shape shape,
      JavaType declared,
      boolean decoded,
      Omission omission,
      @Nullable Method mapping) {
    Required required = property.marks().required();
    Violation ifNull = shape.nullViolation();
    if (required != null) {
      if (own != null || !decoded) {
        site.refuse("it is @Required, yet " + (decoded ? "has a @Default" : "is never decoded"));
      }
      return required(
          required.message().isEmpty() ? ifNull : new Violation("", required.message()));
    }
    Absence absence =
        own != null && !isBare(own)
            ? explicit(own, inspection.asField(declared), shape, decoded)
            : implicit(declared, decoded, omission);
    OptionalKind optional = OptionalKind.of(declared.rawType());
    boolean comesToNothing =
        optional != null
            && optional != OptionalKind.PATCH
            && absence.fallback() instanceof Fallback.Shared;
    if (decoded && ifNull != null && (absence.isRequired() || comesToNothing)) {
      return required(ifNull);
    }
    // Text is read through the field's shape, which has the mapping and the constraints in it.
    boolean mapped = decoded && !(absence.fallback() instanceof LiteralDefault);
    List<Constraint> constraints =
        mapped
            ? inspection.constraints.foreign(
                declared.annotations(), declared, Site.root(new ArrayList<>()))
            : List.of();
    return new Absence(
        absence.keepsInitial(), absence.fallback(), mapped ? mapping : null, constraints, ifNull);
  }

  private static Absence required(@Nullable Violation complaint) {
    return new Absence(false, null, null, List.of(), complaint);
  }

  private Absence implicit(JavaType declared, boolean decoded, Omission omission) {
    JavaType type = inspection.asField(declared);
    boolean hasInitial = property.parameter == null;
    boolean defaulted =
        own != null || !decoded || inspection.annotations.inherited(owner).byDefault() != null;
    if (!defaulted && !type.isNullable() && OptionalKind.of(type.rawType()) == null) {
      return Absence.REQUIRED;
    }
    if (hasInitial && !decoded) {
      return new Absence(true, null);
    }
    // A registry's blanket nullness does not turn the empty default of a list into null.
    Fallback empty =
        defaulted
            ? EmptyValues.of(declared.withNullable(declared.isNullable() && type.isNullable()))
            : null;
    if (empty == null) {
      empty = EmptyValues.of(type);
    }
    if (hasInitial) {
      // What was left out has to come back as it was, whatever the initialiser says.
      return new Absence(
          defaulted || !(omission.ifAbsent() || omission.ifNull() || omission.ifEmpty()), empty);
    }
    if (empty == null && (own != null || !decoded)) {
      site.refuse(
          type
              + " has no zero or empty value to hold when it is "
              + (decoded ? "absent" : "skipped")
              + "; mark it @Nullable, or give it a @Default with text or a method");
      return Absence.givingNull();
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
    for (Method method : inspection.staticMethods(owner, annotation.method(), 0)) {
      if (Reflection.returns(method, type)) {
        Reflection.open(method, site);
        return new Absence(false, new Fallback.Computed(method));
      }
    }
    site.refuse(
        "@Default needs the method static "
            + type.bare()
            + " "
            + annotation.method()
            + "() in "
            + owner.getSimpleName());
    return Absence.givingNull();
  }
}
