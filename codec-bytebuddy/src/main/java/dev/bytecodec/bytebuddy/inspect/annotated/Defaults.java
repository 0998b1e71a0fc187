package dev.bytecodec.bytebuddy.inspect.annotated;

import dev.bytecodec.annotation.Default;
import dev.bytecodec.bytebuddy.inspect.declaration.FieldDeclaration;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.EmptyValues;
import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.internal.engine.JavaType;
import java.lang.reflect.Method;

/** Decides what a field holds when the input does not give it, if it need not be there. */
final class Defaults {
  /** What {@code @Default} has as its text when it is given none. */
  private static final String NO_TEXT = "\0";

  private final Annotations annotations;
  private final Class<?> owner;
  private final FieldDeclaration field;
  private final Property property;
  private final Site site;

  Defaults(Annotations annotations, Class<?> owner, FieldDeclaration field, Site site) {
    this.annotations = annotations;
    this.owner = owner;
    this.field = field;
    this.property = field.property;
    this.site = site;
  }

  /** Returns whether the annotation has neither text nor a method. */
  static boolean isBare(Default annotation) {
    return annotation.value().equals(NO_TEXT) && annotation.method().isEmpty();
  }

  /**
   * Fills in the field's absence.
   *
   * @param written its type as the class spells it, without the registry's blanket nullness
   * @param defaulted whether it is skipped, or it or its class has a {@link Default}
   */
  void fill(JavaType written, boolean defaulted) {
    Default own = property.own().byDefault();
    if (own == null || isBare(own)) {
      field.absence = implicit(written, defaulted);
      OptionalKind optional = OptionalKind.of(written.rawType());
      field.absenceCountsAsNull = optional != null && optional != OptionalKind.PATCH;
      return;
    }
    if (!field.decoded
        && property.parameter == null
        && (property.field == null || property.hasFinalField())
        && property.setters.isEmpty()) {
      site.refuse("it has a @Default, but cannot be set");
    }
    if (own.method().isEmpty()) {
      field.defaultText = own.value();
    } else {
      field.absence = computed(own);
    }
  }

  private Absence implicit(JavaType written, boolean defaulted) {
    boolean hasInitial = property.parameter == null;
    if (hasInitial && !field.decoded) {
      return new Absence(true, null);
    }

    // A registry's blanket nullness does not turn the empty default of a list into null.
    JavaType type = field.type;
    Fallback empty =
        defaulted
            ? EmptyValues.of(written.withNullable(written.isNullable() && type.isNullable()))
            : null;
    if (empty == null) {
      empty = EmptyValues.of(type);
    }
    if (hasInitial) {
      // What was left out has to come back as it was, whatever the initialiser says.
      Omission omission = field.omission;
      return new Absence(
          defaulted || !(omission.ifAbsent() || omission.ifNull() || omission.ifEmpty()), empty);
    }
    if (empty == null && (property.own().has("Default") || !field.decoded)) {
      site.refuse(
          type
              + " has no zero or empty value to hold when it is "
              + (field.decoded ? "absent" : "skipped")
              + "; mark it @Nullable, or give it a @Default with text or a method");
      return Absence.givingNull();
    }
    return new Absence(false, empty);
  }

  private Absence computed(Default annotation) {
    if (!annotation.value().equals(NO_TEXT)) {
      site.refuse("@Default takes text or a method, not both");
    }
    for (Method method : annotations.staticMethods(owner, annotation.method(), 0)) {
      if (Reflection.returns(method, field.type)) {
        Reflection.open(method, site);
        return new Absence(false, new Fallback.Computed(method));
      }
    }
    site.refuse(
        "@Default needs the method static "
            + field.type.bare()
            + " "
            + annotation.method()
            + "() in "
            + owner.getSimpleName());
    return Absence.givingNull();
  }
}
