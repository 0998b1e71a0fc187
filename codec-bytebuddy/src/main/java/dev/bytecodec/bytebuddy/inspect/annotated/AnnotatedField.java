package dev.bytecodec.bytebuddy.inspect.annotated;

import dev.bytecodec.annotation.AfterDecode;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.bytebuddy.inspect.declaration.FieldDeclaration;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.CodecAnnotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Constraints;
import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.Violation;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one property: its type, the members that its value goes through, and its annotations. */
final class AnnotatedField {
  private final Annotations annotations;
  private final JavaType owner;
  private final Property property;
  private final List<String> faults = new ArrayList<>();
  private final Site site = Site.root(faults);

  AnnotatedField(Annotations annotations, JavaType owner, Property property) {
    this.annotations = annotations;
    this.owner = owner;
    this.property = property;
  }

  /**
   * Returns the property as a field of an object.
   *
   * @param buildable false if the creator was refused, so that no field can be blamed for missing
   *     it
   */
  FieldDeclaration read(Constraints constraints, boolean buildable) {
    CodecAnnotations own = property.own();
    property.refuseConflicts(site);
    if (own.has("Other")) {
      site.refuse("@Other belongs on an enum constant or a variant");
    }
    FieldDeclaration field = fromMembers(site);
    Skip skip = own.skip();
    field.decoded =
        !property.isComputed() && (skip == null || skip.value() == Skip.Direction.ENCODE);
    field.encoded = skip == null || skip.value() == Skip.Direction.DECODE;
    field.flattened = own.has("Flatten") && (field.decoded || field.encoded);
    checkDirections(field, buildable);

    Class<?> raw = owner.rawType();
    JavaType written = property.annotatedType(field.type, raw, annotations);
    field.type = constraints.asField(written);
    field.mapping = mapping(field.type, site);
    OptionalKind optional = OptionalKind.of(written.rawType());
    if (field.encoded && (own.omitIf() != null || optional == OptionalKind.PATCH)) {
      field.omission = OmitConditions.of(annotations, property, raw, field.type, site);
    }

    boolean defaulted =
        own.byDefault() != null || !field.decoded || annotations.inherited(raw).byDefault() != null;
    Required required = own.required();
    if (required != null) {
      require(field, required);
    } else if (defaulted || field.type.isNullable() || optional != null) {
      new Defaults(annotations, raw, field, site).fill(written, defaulted);
    }

    if (!field.flattened) {
      field.name = own.wireName(property.name, annotations.convention(raw));
      field.aliases = own.aliases();
    } else if (field.decoded != field.encoded
        || field.mapping != null
        || own.has("OmitIf")
        || own.has("Rename")
        || own.has("Alias")) {
      site.refuse(
          "a @Flatten field has no key of its own, so it takes no @Rename, @Alias, @OmitIf, @AfterDecode or one-way @Skip");
    }
    field.faults.addAll(faults);
    return field;
  }

  private void require(FieldDeclaration field, Required required) {
    if (property.own().has("Default") || !field.decoded) {
      site.refuse(
          "it is @Required, yet " + (field.decoded ? "has a @Default" : "is never decoded"));
    }
    if (!required.message().isEmpty()) {
      field.absence = Absence.required(new Violation("", required.message()));
    }
  }

  /** Returns the method that the property's {@link AfterDecode} names, if it has one. */
  @Nullable Method mapping(JavaType type, Site here) {
    AfterDecode after = property.own().afterDecode();
    if (after == null) {
      return null;
    }
    for (Method method : annotations.staticMethods(owner.rawType(), after.value(), 1)) {
      if (Reflection.takes(method, type) && Reflection.returns(method, type)) {
        Reflection.open(method, here);
        return method;
      }
    }
    here.refuse(
        "@AfterDecode needs the method static "
            + type.bare()
            + " "
            + after.value()
            + "("
            + type.bare()
            + ") in "
            + owner.rawType().getSimpleName());
    return null;
  }

  /** A value that can go only one way would be lost on the other, so the user has to say so. */
  private void checkDirections(FieldDeclaration field, boolean buildable) {
    boolean writeOnly =
        property.getter == null
            && property.parameter == null
            && !property.hasPublicField()
            && !property.setters.isEmpty();
    if (field.encoded && (writeOnly || field.getter == null)) {
      site.refuse(
          "it has no getter that gives " + field.type + "; add one, or mark it @Skip(ENCODE)");
    }
    if (field.decoded && buildable && field.setter == null && property.parameter == null) {
      site.refuse("it cannot be set; make it a parameter of a @Creator, or mark it @Skip(DECODE)");
    }
  }

  /**
   * Returns a field with only its getter, its setter and its type filled in. The type is the one
   * that decoding hands to the property, and is nullable if any member says so.
   */
  FieldDeclaration fromMembers(Site here) {
    JavaType ofField = property.field == null ? null : Reflection.typeOf(owner, property.field);
    JavaType ofGetter = property.getter == null ? null : Reflection.typeOf(owner, property.getter);
    JavaType known = ofField != null ? ofField : ofGetter;

    Method setter = property.parameter != null ? null : chooseSetter(ofGetter, ofField, here);
    if (setter != null && property.hasFinalField() && setter.getReturnType() != void.class) {
      setter = null; // It most likely returns a changed copy.
    }
    Parameter parameter = setter != null ? setter.getParameters()[0] : property.parameter;
    JavaType type = parameter != null ? typeOf(parameter, known) : Objects.requireNonNull(known);

    // A getter that wraps the value in an Optional says that it may be null.
    boolean wrapped =
        ofGetter != null
            && ofGetter.rawType() == Optional.class
            && type.rawType() != Optional.class;
    type = Reflection.merged(Reflection.merged(type, ofField), ofGetter);
    if (wrapped && !type.rawType().isPrimitive()) {
      type = type.withNullable(true);
    }

    FieldDeclaration field = new FieldDeclaration(property, type);
    if (ofGetter != null && Reflection.fits(ofGetter, type)) {
      field.getter = property.getter;
    } else if (ofField != null && Reflection.fits(ofField, type)) {
      field.getter = property.field;
    }
    boolean assignable = property.parameter == null && !property.hasFinalField();
    field.setter = setter != null ? setter : assignable ? property.field : null;
    return field;
  }

  /**
   * A static creator has type variables of its own, so there the property's other members decide.
   */
  private JavaType typeOf(Parameter parameter, @Nullable JavaType known) {
    Executable executable = parameter.getDeclaringExecutable();
    if (known != null
        && executable.getTypeParameters().length > 0
        && Reflection.fits(known, Types.of(parameter.getType()))) {
      return known;
    }
    return property.parameterType == null
        ? Reflection.typeOf(owner, parameter)
        : Reflection.resolve(owner, executable, property.parameterType);
  }

  private @Nullable Method chooseSetter(
      @Nullable JavaType ofGetter, @Nullable JavaType ofField, Site here) {
    if (property.setters.size() <= 1) {
      return property.setters.isEmpty() ? null : property.setters.get(0);
    }
    for (JavaType wanted : new JavaType[] {ofGetter, ofField}) {
      for (Method setter : property.setters) {
        if (wanted != null && Reflection.typeOf(owner, setter).rawType() == wanted.rawType()) {
          return setter;
        }
      }
    }
    here.refuse("it has several setters, and none takes the type of its getter or field");
    return property.setters.get(0);
  }
}
